import { DriveTable } from "../Table/Operations.js";

const RowHtml = ({ id, label }, isSelected) =>
  `<div class style="gap: 8px;${isSelected ? " background: gold;" : ""}"><span style="width: 60px;">${id}</span>` +
  `<a>${label}</a><div class data-field=""><input aria-label="Shown" class data-control="" type="checkbox"></div>` +
  `<b>x</b></div>`;

/** Evens out what the apps may differ in: the names of classes, the order of attributes, and how a style is spelt. */
const Normalize = (html) =>
  html
    .replace(/class="[^"]*"/g, "class")
    .replace(/style="([^"]*?);?"/g, (_, text) => `style="${text.replace(/([:;]) ?/g, "$1 ")};"`)
    .replace(
      /<(\w+) ([^>]*)>/g,
      (_, tag, text) =>
        `<${tag} ${text
          .match(/[\w-]+(="[^"]*")?/g)
          .sort()
          .join(" ")}>`,
    );

DriveTable({ body: "#rows", select: "a", remove: "b", RowHtml, Normalize });

import { DriveTable } from "./Operations.js";

const RowHtml = ({ id, label }, isSelected) =>
  `<tr${isSelected ? ' class="selected"' : ""}><td class="id">${id}</td><td class="label"><a>${label}</a></td>` +
  `<td class="actions"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;

/** Evens out what the apps may differ in: an empty class, and the order of the icon's attributes. */
const Normalize = (html) =>
  html.replaceAll(' class=""', "").replaceAll('aria-hidden="true" class="icon"', 'class="icon" aria-hidden="true"');

DriveTable({ body: "tbody", select: ".label a", remove: ".actions a", RowHtml, Normalize });

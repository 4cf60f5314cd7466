import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";

/** The title of a command, with what was matched marked. */
export const Title = (runs: readonly string[]): IComponent =>
  Element("span", { class: look, dir: "auto" }, ...runs.map((run, index) => (index % 2 ? Element("mark", run) : run)));

const look = BaseSheet({
  flex: "auto",
  minWidth: 0,
  overflow: "hidden",
  textOverflow: "ellipsis",
  whiteSpace: "pre",
  "&>mark": {
    padding: 0,
    background: "none",
    color: Theme.Accent,
    textDecoration: "underline",
    textUnderlineOffset: 2,
  },
});

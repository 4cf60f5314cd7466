import type { Child, IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Element } from "./Element";

export interface IHeadingOptions {
  /** Its rank in the page's outline, which also sets its size. By default 2. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
}

/** An `h1` to `h6`, in sizes that suit a panel. */
export function Heading(content: Child, { level = 2 }: IHeadingOptions = {}): IComponent {
  return Element(`h${level}`, { class: look }, content);
}

const look = BaseSheet({
  margin: 0,
  paddingBlock: 4,
  color: Theme.Muted,
  font: "inherit",
  fontWeight: 600,
  overflowWrap: "anywhere",
  "&:is(h1,h2,h3)": { color: "inherit" },
  "&:is(h1)": { fontSize: "1.5em" },
  "&:is(h2)": { fontSize: "1.17em" },
});

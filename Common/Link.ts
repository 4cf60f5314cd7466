import type { Child, Condition, IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Element } from "./Element";

export interface ILinkOptions {
  /** Opens it in a new tab, which keeps the tool and its unsaved work on screen. */
  newTab?: Condition;
  /** Saves the target as a file of this name. */
  download?: string;
}

/** An `a` that leads to an address. A `javascript:` one is refused: an action is a `Button`. */
export function Link(href: string, content: Child, { newTab, download }: ILinkOptions = {}): IComponent {
  return Element("a", { class: look, href, download, ...(newTab && { target: "_blank", rel: "noreferrer" }) }, content);
}

const look = BaseSheet({
  borderRadius: 2,
  color: Theme.Accent,
  textDecoration: "underline",
  textUnderlineOffset: 2,
  overflowWrap: "anywhere",
  "&:hover": { textDecorationThickness: 2 },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: 1 },
});

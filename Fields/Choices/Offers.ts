// What the lists under a search box share.
import { Element } from "../../Common";
import { AfterUpdate, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Ref } from "../../Utils";

/** Without case and accents. */
export const Fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** One line of such a list. The active one, which Enter would pick, is kept in view. */
export const Offer = (id: string, isActive: boolean, onClick: () => unknown, ...content: Child[]): IComponent =>
  Element("div", { class: look, role: "option", id, "aria-selected": isActive, onClick }, ...content).Manipulate(
    isActive && Ref(Reveal),
  );

/** Waits for a list that is just opening to get its size. */
const Reveal = (option: Element | null): void => AfterUpdate(() => option?.scrollIntoView?.({ block: "nearest" }));

const look = BaseSheet({
  padding: "0 6px",
  overflow: "hidden",
  borderRadius: Theme.Radius,
  lineHeight: Theme.RowHeight,
  textOverflow: "ellipsis",
  whiteSpace: "nowrap",
  cursor: "pointer",
  "&:hover": { background: Theme.Hover },
  "&[aria-selected=true]": { background: Theme.Selection, outline: `1px solid ${Theme.Accent}`, outlineOffset: -1 },
});

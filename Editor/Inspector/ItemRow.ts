import { AddIcon, Button, Element, Icon } from "../../Common";
import { AfterUpdate, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import type { IProperty } from "./Session";

/** An item of a collection, with its buttons beside it. */
export const ItemRow = (row: Child, ...tools: IComponent[]): IComponent =>
  Element(
    "div",
    {
      class: itemLook,
      "data-item": "",
      style: { "--li-item-tools": `${tools.length && tools.length * tool.width + 4}px` },
    },
    row,
    tools.length > 0 && Element("div", { "data-tools": "" }, ...tools),
  );

export const Tool = (onClick: (event: MouseEvent) => void, icon: string, label: string, disabled = false): IComponent =>
  Button(onClick, Icon(icon, { size: 12 }), { label, disabled, variant: "ghost" }).WithStyle(tool);

export const AddButton = ({ session, label }: IProperty, onClick: () => void, disabled: boolean): IComponent =>
  Button(onClick, Icon(AddIcon), { label: session.Translate("Add to {label}", { label }), disabled });

/**
 * Once the list has changed, sends the focus to the same button of the row that is then `by` rows from this one. So the
 * keyboard stays with a moved item, and goes to the neighbour of a removed one.
 */
export function FocusTool(button: Element, by: number): void {
  const tools = button.parentElement!;
  const list = tools.parentElement!.parentElement!;
  const position = [...tools.children].indexOf(button);
  const index = [...list.children].indexOf(tools.parentElement!) + by;
  AfterUpdate(() => {
    const buttons = [...(list.children[index]?.lastElementChild?.children ?? [])] as HTMLButtonElement[];
    [buttons[position], ...buttons].find((button) => button && !button.disabled)?.focus();
  });
}

const tool = { width: 24, minWidth: 0, padding: 0, color: Theme.Muted };

const itemLook = BaseSheet({
  display: "grid",
  gridTemplateColumns: "minmax(0,1fr) auto",
  alignItems: "start",
  columnGap: Theme.Gap,
  flex: "none",
  // Where a dragged item would land.
  "&[data-drop=before]": { boxShadow: `0 -3px 0 -1px ${Theme.Accent}` },
  "&[data-drop=after]": { boxShadow: `0 3px 0 -1px ${Theme.Accent}` },
  "&[data-drop=source]": { opacity: 0.5 },
  "&>*": { gridArea: "1/1" },
  "&>[data-tools]": { position: "relative", gridArea: "1/2", display: "flex" },
  // A field or foldout takes the whole width, so that controls stay in one column, and leaves room for the tools.
  "&>:has(>[data-field],>*>*>[aria-expanded])": { gridColumn: "1/3" },
  "&>*>[data-field]>:not([data-label])": { marginInlineEnd: "var(--li-item-tools)" },
  "&>*>*>:has(>[aria-expanded])": { width: "calc(100% - var(--li-item-tools))" },
});

import { Element } from "../Common";
import { UseId, WithState, type Child, type Condition, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { RenderSlot, SettleSlot, type Slot } from "../Utils";
import { UseOpen, type IOpenOptions } from "./Bindable";
import { Pane, PaneContent } from "./Pane";
import { Spread } from "./Spread";

export interface IFoldoutOptions extends IOpenOptions {
  /** Controls at the end of the header. They are outside its button, so using them folds nothing. */
  actions?: Child;
  /** Keeps the user from opening or closing it. */
  disabled?: Condition;
}

/** A header that shows or hides content. The content is made when first opened, and keeps its state from then on. */
export function Foldout(header: Slot<[isOpen: boolean]>, content: Slot, options: IFoldoutOptions = {}): IComponent {
  const [title, body, actions] = [SettleSlot(header), PaneContent(content), Spread(options.actions)()];
  return WithState(
    () => {
      const [isOpen, SetOpen] = UseOpen(options);
      const id = UseId();
      const button = Element(
        "button",
        {
          type: "button",
          id: `${id}-label`,
          class: buttonLook,
          disabled: options.disabled,
          "aria-expanded": isOpen,
          "aria-controls": id,
          "data-opens-under-drag": isOpen ? undefined : "",
          onClick: () => SetOpen(!isOpen),
        },
        Element("span", RenderSlot(title, isOpen)),
      );
      return Element(
        "div",
        { class: look },
        Element("div", { class: headerLook }, button, ...actions),
        Pane(isOpen, body, id, { class: contentLook, role: "group" }),
      );
    },
    { name: "Foldout" },
  );
}

const look = BaseSheet({ flex: "none", minWidth: 0 });

const contentLook = BaseSheet({
  paddingBlock: Theme.Gap,
  paddingInlineStart: 8,
  // Only the outermost headers have a band, so that a deep tree stays calm.
  "--li-foldout-header": "none",
  // Labels give up the indent, so that the controls of the first three levels stay in one column.
  "--li-indent": "8px",
  "& &": { "--li-indent": "16px" },
  "& & &": { "--li-indent": "24px" },
});

const headerLook = BaseSheet({
  display: "flex",
  alignItems: "center",
  borderRadius: Theme.Radius,
  background: `var(--li-foldout-header,${Theme.Header})`,
  "--li-bar-button": "none",
});

const buttonLook = BaseSheet({
  all: "unset",
  flex: 1,
  display: "flex",
  alignItems: "center",
  gap: Theme.Gap,
  minWidth: 0,
  minHeight: Theme.RowHeight,
  padding: "0 4px",
  borderRadius: Theme.Radius,
  color: Theme.Text,
  font: Theme.Font,
  fontWeight: 600,
  cursor: "pointer",
  userSelect: "none",
  "&>span": { flex: 1, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  // The arrow: two sides of a square.
  "&::before": {
    content: '""',
    margin: "0 3px 2px",
    padding: 2,
    border: "solid",
    borderWidth: "0 1px 1px 0",
    opacity: 0.7,
    rotate: "45deg",
  },
  "&[aria-expanded=false]::before": { marginBottom: 0, rotate: "-45deg" },
  "&[aria-expanded=false]:dir(rtl)::before": { rotate: "135deg" },
  "&:hover:enabled": { background: Theme.Hover },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "&:disabled": { opacity: 0.5, cursor: "default" },
});

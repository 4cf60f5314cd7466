import { Element } from "../../Common";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { IsComposing, Ref } from "../../Utils";
import type { IField, IFieldOptions } from "./Types";

type AnyField = Pick<IField<unknown, Omit<IFieldOptions<never>, "mixed">>, "Options" | "Error" | "Cancel">;

/** A field's wrapper. The control is named by `aria-label`, so the label needs no id. */
export function Row(field: AnyField, id: string, content: Child, label: IComponent | undefined): IComponent {
  const { focused, readOnly, hint } = field.Options;
  return Element(
    "div",
    {
      class: look,
      title: hint || undefined,
      "data-field": "",
      "data-readonly": readOnly ? "" : undefined,
      onKeyDown: !!field.Error && ((event) => CancelOnEscape(field, event)),
    },
    label,
    content,
    !!field.Error && Element("div", { id, role: "alert" }, field.Error),
    !!hint && Element("span", { id: `${id}-hint`, hidden: true }, hint),
  ).Manipulate(focused && Ref(Focus));
}

/** Keeps a row's new message out of the layout until a press is over. It would move what was pressed, and lose the click. */
export function HoldMessage(row: Element): void {
  const { ownerDocument } = row;
  const ends = ["pointerup", "pointercancel", "keydown"];
  const Release = (): void => {
    for (const type of ends) ownerDocument.removeEventListener(type, Release, true);
    // The click of a tap comes a moment after its release.
    setTimeout(() => row.removeAttribute("data-pressing"), 50);
  };
  row.setAttribute("data-pressing", "");
  for (const type of ends) ownerDocument.addEventListener(type, Release, true);
}

/** The ids of the message and the hint that `Row` shows. */
export const DescribedBy = ({ Error, Options }: AnyField, id: string): string | undefined =>
  [Error && id, Options.hint && `${id}-hint`].filter(Boolean).join(" ") || undefined;

/** Its tooltip has the whole text, which may be cut short, and the hint, since it covers the row's. */
export const Label = (text: string, hint?: string): IComponent =>
  Element(
    "span",
    { "data-label": "", title: hint ? `${text}\n${hint}` : text, dir: "auto", onMouseDown, onClick },
    text,
  );

/** The control of a field that has several inputs. Disabling it disables them all. */
export const Group = (field: Pick<IField<unknown>, "ControlProps">, ...children: Child[]): IComponent =>
  Element("fieldset", { ...field.ControlProps(), "aria-invalid": undefined }, ...children);

/**
 * Goes around a box or a rail. A browser lays out a contained element alone only if it is no flex or grid item, and
 * otherwise visits every row of the panel at each change of one value.
 */
export const Cell = (child: Child, look?: string): IComponent => Element("div", { class: look }, child);

/** Escape undoes the gesture. Only with nothing to undo does it go on, to close a popup or dialog. */
export function CancelOnEscape(field: AnyField, event: KeyboardEvent): void {
  if (event.key !== "Escape" || IsComposing(event) || !field.Cancel()) return;
  event.preventDefault();
  event.stopPropagation();
}

/** The control of the field that an element is in. */
export const ControlNear = (element: Element): HTMLInputElement =>
  element.closest("[data-field]")!.querySelector("[data-control]")!;

/** A control with several parts may mark the one that takes the focus with `data-main`. */
function Focus(control: HTMLElement | null): void {
  (
    control?.querySelector<HTMLElement>("[data-main]") ??
    control?.querySelector<HTMLElement>("input:checked:enabled") ??
    control?.querySelector<HTMLElement>("input:enabled") ??
    control
  )?.focus();
}

let pressedAt = { x: 0, y: 0 };

const onMouseDown = ({ clientX, clientY }: MouseEvent): unknown => (pressedAt = { x: clientX, y: clientY });

function onClick(event: MouseEvent): void {
  // The click that ends a drag leaves the focus alone, so that an app's undo keys are not taken for typing.
  if (event.detail && Math.hypot(event.clientX - pressedAt.x, event.clientY - pressedAt.y) > 3) return;
  const control = ControlNear(event.currentTarget as Element);
  Focus(control);
  if (control.type !== "checkbox") return;
  // Ancestors hear the click on the label, and so must not hear this one as well.
  const Stop = (copy: Event): void => copy.stopPropagation();
  control.addEventListener("click", Stop);
  control.click();
  control.removeEventListener("click", Stop);
}

const labelColumn = `var(--li-label-column,${Theme.LabelWidth})`;

// No grid: when a panel's values all change, grid rows take half as long again to lay out.
const look = BaseSheet({
  display: "flex",
  alignItems: "start",
  minWidth: 0,
  color: Theme.Text,
  font: Theme.Font,
  "&[hidden]": { display: "none" },
  // For what a browser does not recolour: rails, thumbs and graphs.
  "@media (forced-colors:active)": { "--li-accent": "Highlight", "--li-outline": "CanvasText" },
  "&>:not([type=checkbox],[data-label],[data-overlay])": { flex: "1 1 var(--li-basis,0)", minWidth: 0 },
  "&>[data-label]": { boxSizing: "border-box", width: labelColumn },
  "& [data-label]": {
    paddingRight: 8,
    textAlign: "left",
    overflow: "hidden",
    color: Theme.Muted,
    lineHeight: Theme.RowHeight,
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    userSelect: "none",
  },
  // A label runs in its own direction, so that it is cut at its end, but lines up in the panel's.
  "&:dir(rtl)>[data-label]": { padding: "0 0 0 8px", textAlign: "right" },
  "&:focus-within>[data-label]": { color: Theme.Text },
  "&>fieldset": { display: "flex", gap: Theme.Gap, margin: 0, padding: 0, border: 0 },
  "&>:disabled,&>div>[data-control]:disabled": { opacity: 0.5, pointerEvents: "none" },
  "&:has(>[role=alert])": { flexWrap: "wrap" },
  "&>[role=alert]": {
    flex: "100%",
    contain: "inline-size",
    padding: "2px 0",
    color: Theme.Error,
    overflowWrap: "anywhere",
  },
  "&[data-pressing]>[role=alert]": { display: "none" },
  "&>[data-label]~[role=alert]": { paddingInlineStart: labelColumn },
});

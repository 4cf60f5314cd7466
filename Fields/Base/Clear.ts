import { CloseIcon, Element, Icon } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { focusRing } from "./Look";
import { ControlNear } from "./Row";

/** A button that lies over the end of the control before it. It hands the focus on, since it goes once it is used. */
export function ClearButton(label: string, clear: () => unknown): IComponent {
  const onClick = (event: { currentTarget: Element }): void => {
    ControlNear(event.currentTarget).focus();
    clear();
  };
  const onMouseDown = (event: Event): void => event.preventDefault();
  return Element("button", { type: "button", class: look, "aria-label": label, onClick, onMouseDown }, Icon(CloseIcon));
}

const look = BaseSheet({
  justifySelf: "end",
  zIndex: 0,
  display: "grid",
  placeItems: "center",
  width: Theme.RowHeight,
  height: Theme.RowHeight,
  padding: 0,
  border: 0,
  borderRadius: Theme.Radius,
  background: "none",
  color: Theme.Muted,
  cursor: "pointer",
  "&:hover": { color: Theme.Text },
  "&:focus-visible": focusRing,
  ":disabled~&": { display: "none" },
});

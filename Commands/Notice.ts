import { Theme } from "../Styling";
import { Announce } from "../Utils";

/** What the notice takes over from the element that has the focus, as it does not lie inside it. */
const themed = ["color-scheme", "direction", "--li-raised", "--li-text", "--li-frame", "--li-font", "--li-radius"];

/** Shows and announces a line of text at the foot of an element's window. Returns a function that takes it away. */
export function ShowNotice(near: HTMLElement, text: string): () => void {
  const { ownerDocument } = near;
  const notice = ownerDocument.createElement("div");
  Object.assign(notice.style, {
    position: "fixed",
    inset: "auto 0 32px",
    width: "fit-content",
    maxWidth: "calc(100% - 40px)",
    margin: "0 auto",
    padding: "6px 12px",
    border: `1px solid ${Theme.Frame}`,
    borderRadius: Theme.Radius,
    background: Theme.Raised,
    boxShadow: Theme.Shadow,
    color: Theme.Text,
    font: Theme.Font,
    pointerEvents: "none",
  });
  const style = ownerDocument.defaultView!.getComputedStyle(near);
  for (const name of themed) notice.style.setProperty(name, style.getPropertyValue(name));
  notice.textContent = text;
  notice.setAttribute("data-chord", "");
  notice.setAttribute("aria-hidden", "true");
  notice.popover = "manual";
  ownerDocument.documentElement.append(notice);
  notice.showPopover?.();
  Announce(near, text);
  return () => notice.remove();
}

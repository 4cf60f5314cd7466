import { Mount, type Child, type IRoot } from "../../Runtime";
import { Theme } from "../../Runtime/Seams/Elements";
import { BoundsOf, StyleOf, ZoomOf } from "../Geometry/Bounds";
import type { IPoint } from "../Geometry/Space";
import type { DropState } from "./Marks";

/** How far the preview stays from the pointer, and from the window's edge. */
const Offset = 14;
const Margin = 4;

/** What follows a drag: the item's picture and name, and a sign of whether it can be dropped. It lies above all else. */
export class Preview {
  readonly #chip: HTMLElement;
  readonly #name: HTMLElement;
  readonly #sign: HTMLElement;
  #root?: IRoot;

  constructor(
    readonly document: Document,
    source: Element,
    label: string,
  ) {
    const chip = Part(
      document.body ?? document.documentElement,
      `all:initial;position:fixed;top:0;left:0;z-index:2147483647;display:flex;align-items:center;gap:6px;
      padding:4px 8px;border:1px solid;border-radius:${Theme.Radius};background:${Theme.Raised};color:${Theme.Text};
      font:${Theme.Font};box-shadow:${Theme.Shadow};pointer-events:none`,
    );
    this.#chip = chip;
    chip.setAttribute("aria-hidden", "true");
    Dress(chip, source);
    const line = "max-width:220px;overflow:hidden;text-overflow:ellipsis;white-space:nowrap";
    Part(chip, line).textContent = label;
    this.#name = Part(chip, `${line};display:none;color:${Theme.Muted}`);
    this.#sign = Part(chip, "box-sizing:border-box;flex:none;forced-color-adjust:none");
    if (!chip.showPopover) return;
    chip.popover = "manual";
    chip.showPopover();
  }

  Picture(picture: Child): void {
    if (!picture) return;
    this.#root = Mount(picture, Part(this.#chip, "order:-1;display:grid;grid-template:28px/28px;overflow:hidden"));
  }

  /** Names the target of a drag by keyboard, which may lie under something else. */
  Name(target: string): void {
    this.#name.textContent = target && `(${target})`;
    this.#name.style.display = target ? "block" : "none";
  }

  /** `isAbove` keeps it from under a finger. */
  Show({ X, Y }: IPoint, state: DropState | undefined, isAbove?: boolean): void {
    const chip = this.#chip;
    if (chip.getAttribute("data-drag-preview") !== (state ?? "")) {
      chip.setAttribute("data-drag-preview", state ?? "");
      chip.style.borderColor = state ? (state === "over" ? Theme.Accent : Theme.Error) : Theme.Outline;
      Object.assign(this.#sign.style, SignOf(state));
    }
    const { Width, Height } = BoundsOf(chip);
    const { innerWidth, innerHeight } = this.document.defaultView!;
    const x = Math.min(isAbove ? X - Width / 2 : X + Offset, innerWidth - Width - Margin);
    const y = Math.min(isAbove ? Y - Height - 2 * Offset : Y + Offset, innerHeight - Height - Margin);
    const zoom = ZoomOf(chip);
    chip.style.translate = [x, y].map((length) => `${Math.round(Math.max(length, Margin)) / zoom}px`).join(" ");
  }

  Remove(): void {
    this.#chip.remove();
    this.#root?.Dispose();
  }
}

function Part(parent: Element, style: string): HTMLElement {
  const part = parent.appendChild(parent.ownerDocument.createElement("div"));
  part.style.cssText = style;
  return part;
}

/** A tick, or a ring with a bar across it: they differ in more than their colour. */
function SignOf(state: DropState | undefined): Partial<CSSStyleDeclaration> {
  const isOver = state === "over";
  return {
    display: state ? "block" : "none",
    width: isOver ? "6px" : "12px",
    height: isOver ? "11px" : "12px",
    margin: isOver ? "-3px 3px 0" : "0",
    color: isOver ? Theme.Accent : Theme.Error,
    borderStyle: "solid",
    borderColor: "currentcolor",
    borderWidth: isOver ? "0 2px 2px 0" : "2px",
    borderRadius: isOver ? "0" : "50%",
    background: isOver ? "none" : "linear-gradient(currentcolor 0 0) center/100% 2px no-repeat",
    rotate: "45deg",
  };
}

/** Gives the preview the theme, direction and zoom of what it was dragged from. */
function Dress(chip: HTMLElement, source: Element): void {
  const style = StyleOf(source);
  for (const name of [
    "color-scheme",
    "direction",
    ...Object.values(Theme)
      .join()
      .match(/--li-[\w-]+/g)!,
  ]) {
    chip.style.setProperty(name, style.getPropertyValue(name));
  }
  chip.style.zoom = String(ZoomOf(source) / ZoomOf(chip));
}

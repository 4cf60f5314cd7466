// With no layout, a plot shows its extent from 44 to 444 px across, and from 222 up to 22 px.
import { CurveEditor, type ICurve } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, One, Press, Show } from "../Support";

export { Curve } from "./Curve";

export const Unit = { min: 0, max: 1, time: { min: 0, max: 1 } };

/** Shows an editor, whose commits are recorded. */
export function Open<T = ICurve>(value: T, options: object = Unit) {
  const [source, onCommit] = [new MutableValue(value), jest.fn()];
  Show(CurveEditor(source as MutableValue<any>, { label: "Size", onCommit, ...options }));
  const Points = (curve = source.Value as ICurve) => curve.keys.map(({ time, value }) => [time, value]);
  return { source, onCommit, Points };
}

export const Plot = (): HTMLElement => One("[role=application]");
export const Told = (): string => Plot().getAttribute("aria-description")!;
export const Box = (name: string): HTMLInputElement => One(`[aria-label="${name}"]`);

/** Presses keys such as `"Ctrl+Shift+End"` on the plot. */
export function Keys(...shortcuts: string[]): void {
  for (const shortcut of shortcuts) {
    const parts = shortcut.split(/\+(?!$)/);
    const [ctrlKey, shiftKey, altKey] = ["Ctrl", "Shift", "Alt"].map((name) => parts.includes(name));
    Press(Plot(), parts.at(-1)!, { ctrlKey, shiftKey, altKey });
  }
}

export type Place = [time: number, value: number];

/** Sends a mouse event at a place in a view from 0 to 1. */
export function Send(type: string, [time, value]: Place, init: MouseEventInit = {}): void {
  const at = { clientX: 44 + 400 * time, clientY: 222 - 200 * value };
  const event = new MouseEvent(type, { bubbles: true, cancelable: true, ...at, ...init });
  Plot().dispatchEvent(Object.assign(event, { pointerId: 1, pointerType: "mouse" }));
}

export function Drag(places: Place[], init?: MouseEventInit): void {
  Send("pointerdown", places[0]!, init);
  for (const place of places.slice(1)) Send("pointermove", place, { buttons: 1, ...init });
  Send("pointerup", places.at(-1)!, init);
}

/** Opens a menu of the toolbar, and goes down its items. */
export function Choose(menu: string, ...labels: string[]): void {
  Box(menu).click();
  for (const label of labels) {
    All<HTMLElement>("[role^=menuitem]")
      .findLast((item) => item.textContent.startsWith(label))!
      .click();
  }
}

export function Paste(text: string): void {
  Plot().focus();
  const event = new Event("paste", { bubbles: true, cancelable: true });
  document.body.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
}

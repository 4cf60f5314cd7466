import type { IShown } from "../../Support";

export const Rows = (shown: IShown): HTMLElement[] => [
  ...shown.container.querySelectorAll<HTMLElement>("[role=option],[role=treeitem],[role=row]"),
];

export const Texts = (shown: IShown): string[] => Rows(shown).map((row) => row.textContent);

export const RowOf = (shown: IShown, text: string): HTMLElement => Rows(shown).find((row) => row.textContent === text)!;

export const Selected = (shown: IShown): string[] =>
  Rows(shown).flatMap((row) => (row.getAttribute("aria-selected") === "true" ? [row.textContent] : []));

export const Focused = (): string => document.activeElement!.textContent;

/** Clicks a row, which also focuses it in a browser. */
export function Click(shown: IShown, text: string, init: MouseEventInit = {}): void {
  RowOf(shown, text).focus();
  RowOf(shown, text).dispatchEvent(new MouseEvent("click", { bubbles: true, ...init }));
}

/** Presses keys such as `"Shift+ArrowDown"`. Answers whether the last one was taken. */
export function Press(...shortcuts: string[]): boolean {
  let isTaken = false;
  for (const shortcut of shortcuts) {
    const parts = shortcut.split("+");
    const [ctrlKey, shiftKey, altKey] = ["Ctrl", "Shift", "Alt"].map((name) => parts.includes(name));
    const init = { key: parts.at(-1), ctrlKey, shiftKey, altKey, bubbles: true, cancelable: true };
    isTaken = !document.activeElement!.dispatchEvent(new KeyboardEvent("keydown", init));
  }
  return isTaken;
}

import { All } from "../../Fields/Support";

export { All, Choose, Enter, Message, One, Press, Show, Type } from "../../Fields/Support";

/** The control with an accessible name. */
export function Named<T extends HTMLElement = HTMLInputElement>(name: string): T {
  const found = All<T>("[aria-label]").findLast((element) => element.getAttribute("aria-label") === name);
  if (!found) throw new Error(`Nothing is named ${name} among ${All("[aria-label]").map((e) => e.ariaLabel)}.`);
  return found;
}

export const Labels = (): string[] => All("[data-label]").map((label) => label.textContent);

/** Clicks the button, or the header of the foldout, whose text starts so. */
export const Click = (text: string): void =>
  All("button")
    .find((button) => button.textContent.startsWith(text))!
    .click();

/** The text box of a colour. */
export const ColorBox = (name: string): HTMLInputElement =>
  All("input[type=text]").find((input) => input.getAttribute("aria-label") === name)!;

/** Opens the menu of the row that a control is in, and chooses an item. */
export async function ChooseInRowMenu(control: Element, label: string): Promise<void> {
  const row = control.closest("[data-field]") ?? control;
  row.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true, button: 2 }));
  await ChooseInMenu(label);
}

export async function ChooseInMenu(label: string): Promise<void> {
  All<HTMLElement>("[role=menuitem]")
    .find((item) => item.textContent.startsWith(label))!
    .click();
  await new Promise((done) => setTimeout(done));
}

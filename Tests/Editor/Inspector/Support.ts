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

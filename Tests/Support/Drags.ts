import { Fire } from "./Show";

/** Presses keys, such as `"Alt+Enter"`, on whatever has the focus. */
export function Keys(...presses: string[]): void {
  for (const press of presses) {
    const parts = press.split("+");
    const modifiers = {
      altKey: parts.includes("Alt"),
      shiftKey: parts.includes("Shift"),
      ctrlKey: parts.includes("Ctrl"),
    };
    Fire(document.activeElement!, "keydown", { key: parts.at(-1), ...modifiers });
  }
}

/** What a screen reader was last told. The test must use fake timers. */
export function Said(document = window.document): string | undefined {
  jest.advanceTimersByTime(150);
  return document.querySelector("[data-announcer]")?.textContent;
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.runOnlyPendingTimers();
  jest.useRealTimers();
});

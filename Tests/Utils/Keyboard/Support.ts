import { Fire } from "../../Support";

/**
 * Sends the `keydown` that a layout would: `"Ctrl+Shift Digit1 !"` is the modifiers that are reported, the code and
 * the key, and then a `keyCode` where one matters. `-` stands for no modifier.
 */
export function Send(target: EventTarget, press: string): KeyboardEvent {
  const [modifiers, code, key, keyCode] = press.split(" ");
  const Has = (name: string): boolean => modifiers!.split("+").includes(name);
  return Fire(target, "keydown", {
    code,
    key: key === "Space" ? " " : key,
    keyCode: Number(keyCode ?? 0),
    ctrlKey: Has("Ctrl"),
    altKey: Has("Alt"),
    shiftKey: Has("Shift"),
    metaKey: Has("Meta"),
    modifierAltGraph: Has("AltGr"),
  }) as KeyboardEvent;
}

/** Until the test ends, the system is a Mac if the name of the layout says so. */
export function UseLayout(name: string): void {
  platform = jest.spyOn(navigator, "platform", "get").mockReturnValue(name.includes("Mac") ? "MacIntel" : "Win32");
}

let platform: jest.SpyInstance | undefined;
afterEach(() => platform?.mockRestore());

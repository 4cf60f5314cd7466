import { BaseKey, IsComposing, Types } from "./KeyLayouts";

/** Whether a node is a box that takes typed text. One marked `data-standby` only waits for it, as in a table's cell. */
export function IsTextBox(node: EventTarget | null | undefined): boolean {
  if ((node as Element | undefined)?.hasAttribute?.("data-standby")) return false;
  const { localName, type, isContentEditable } = (node ?? {}) as Partial<HTMLInputElement>;
  if (localName === "input") return !/^(checkbox|radio|range|button|submit|reset|image|color|file)$/.test(type!);
  return localName === "textarea" || !!isContentEditable;
}

/** Whether a key press is busy editing text, or picking from a `select`, in the field that has the focus. */
export function IsTyping(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const target = event.composedPath()[0] as HTMLInputElement | undefined;
  const isCommand = ctrlKey || metaKey;
  if (target?.localName === "select") {
    return Types(event) || (!isCommand && /^(Backspace|Arrow\w+|Home|End|Page\w+)$/.test(key));
  }
  if (!target || !IsTextBox(target)) return false;
  if (IsComposing(event) || Types(event) || /^(Backspace|Delete|Arrow\w+|Home|End)$/.test(key)) return true;
  if (key === "Insert") return ctrlKey !== shiftKey;
  if (!isCommand) return target.localName !== "input" && /^(Enter|Page\w+)$/.test(key);
  // Select all, the clipboard, and the text's own undo.
  return !event.altKey && (shiftKey ? /^[vz]$/i : /^[acvxyz]$/i).test(BaseKey(event) ?? key);
}

/** Whether the browser works the focused control with a key, as it presses a button with Space. */
export function IsControlKey(event: KeyboardEvent): boolean {
  const { key } = event;
  const { localName, type } = event.composedPath()[0] as HTMLInputElement;
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (key === "Enter") return /^(button|summary|input|select|a)$/.test(localName);
  if (key === " ") return /^(button|summary|input)$/.test(localName);
  return localName === "input" && /^(radio|range)$/.test(type) && /^Arrow/.test(key);
}

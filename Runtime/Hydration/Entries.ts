/**
 * If a user has changed a control since the server wrote it, returns a function that enters the same again.
 * That fires the events of real typing, so the state that is bound to the control takes the value.
 */
export function NoteEntry(element: Element): (() => void) | undefined {
  const restore = Restorer(element as HTMLInputElement);
  if (!restore) return undefined;
  return () => {
    restore();
    const { Event } = element.ownerDocument.defaultView ?? globalThis;
    element.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    // Text that is still being typed gets its `change` from the browser, when the user has finished.
    const isTyping = (element as HTMLInputElement).selectionStart != null && element.matches(":focus");
    if (!isTyping) element.dispatchEvent(new Event("change", { bubbles: true }));
  };
}

function Restorer(control: HTMLInputElement): (() => void) | false {
  if (control.localName === "select") {
    const { options, multiple } = control as unknown as HTMLSelectElement;
    const chosen = [...options].map((option) => option.selected);
    const written = [...options].map((option) => option.defaultSelected);
    // With nothing marked, a browser shows the first option.
    if (!multiple && !written.includes(true)) written[[...options].findIndex((option) => !option.disabled)] = true;
    return (
      chosen.some((isChosen, i) => isChosen !== written[i]) &&
      (() => [...options].forEach((option, i) => (option.selected = !!chosen[i])))
    );
  }
  if (control.localName !== "input" && control.localName !== "textarea") return false;

  const { type, checked, value, selectionStart, selectionEnd, selectionDirection } = control;
  if (type === "checkbox" || type === "radio") {
    return (
      checked !== control.defaultChecked && (checked || type === "checkbox") && (() => (control.checked = checked))
    );
  }
  if (type === "file") return !!control.files?.length && (() => {});
  // A browser tidies the written value, as a range does by clamping it. A fresh copy shows what that comes to.
  const fresh = control.ownerDocument.createElement(control.localName) as HTMLInputElement;
  for (const { name, value: text } of control.attributes)
    if (/^(type|min|max|step)$/.test(name)) fresh.setAttribute(name, text);
  if (control.localName === "textarea" || control.hasAttribute("value")) fresh.value = control.defaultValue;
  return (
    value !== fresh.value &&
    (() => {
      control.value = value;
      if (selectionStart !== null)
        control.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    })
  );
}

import type { Props } from "../Dom/ElementPlace";

/**
 * If a user has changed a control since the server wrote it, returns a function that enters the same again.
 * That fires the events of real typing, so the state that is bound to the control takes the value.
 */
export function NoteEntry(element: Element, props: Props): (() => void) | undefined {
  const { Event } = element.ownerDocument.defaultView ?? globalThis;
  if (element.localName === "details" && props.open != null && element.hasAttribute("open") !== !!props.open) {
    return () => element.dispatchEvent(new Event("toggle"));
  }
  const restore = Restorer(element as HTMLInputElement);
  if (!restore) return undefined;
  return () => {
    restore();
    element.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    // Text that is still being typed gets its `change` from the browser, when the user has finished.
    const isTyping = (element as HTMLInputElement).selectionStart != null && element.matches(":focus");
    if (!isTyping) element.dispatchEvent(new Event("change", { bubbles: true }));
  };
}

/** A copy as the server wrote it. A browser tidies that: it clamps a range, and picks an option where none is marked. */
function Untouched(control: HTMLInputElement): HTMLInputElement {
  // Nothing loads or runs in the document of a template.
  const document = control.ownerDocument.createElement("template").content.ownerDocument;
  // A clone would have what the user entered, and in such a document WebKit resets no form.
  const copy = document.createElement(control.localName) as HTMLInputElement;
  // The type comes last, so that the value is tidied once, with all its limits known.
  for (const name of ["multiple", "size", "min", "max", "step", "value", "type"])
    if (control.hasAttribute(name)) copy.setAttribute(name, control.getAttribute(name)!);
  for (const child of control.childNodes) copy.append(document.importNode(child, true));
  return copy;
}

function Restorer(control: HTMLInputElement): (() => void) | false {
  if (control.localName === "select") {
    const { options } = control as unknown as HTMLSelectElement;
    const chosen = [...options].map((option) => option.selected);
    const written = [...(Untouched(control) as unknown as HTMLSelectElement).options].map((option) => option.selected);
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
  return (
    value !== Untouched(control).value &&
    (() => {
      control.value = value;
      if (selectionStart !== null)
        control.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    })
  );
}

import type { Condition, IManipulator } from "../../Runtime";
import { DefineManipulator, IsShortcut, IsTyping } from "../../Utils";
import type { History } from "./History";
import type { ITransaction } from "./Types";

export interface IUndoableOptions {
  /** Works anywhere in the element's document, as for an app that has the page to itself. It is read once. */
  global?: Condition;
}

interface IGesture {
  sort: "pointer" | "key" | "typing";
  readonly transaction: ITransaction;
  /** The event that began it, and the element that heard that first. */
  readonly event: Event;
  readonly owner: Element;
}

/** Panels of one history may lie inside one another, and share its gesture. */
const gestures = /*#__PURE__*/ new WeakMap<History, IGesture>();

/** By document: the innermost panel that was last pressed or focused, unless something else has been since. */
const lastUsed = /*#__PURE__*/ new WeakMap<Document, Element>();

/**
 * Ties a panel to a history. Mod+Z undoes, and Mod+Shift+Z or Ctrl+Y redoes. All that is recorded during one drag, one
 * held key or one spell of typing is one step.
 */
export const Undoable: (history: History, options?: IUndoableOptions) => IManipulator = /*#__PURE__*/ DefineManipulator<
  [History, IUndoableOptions?]
>((element, latest, scope) => {
  const { ownerDocument } = element;
  const { documentElement, defaultView } = ownerDocument;
  // Not the document itself: a field commits its text when that hears a press, and this must come after.
  const target = latest()[1]?.global ? documentElement : element;
  let [history] = latest();

  const Current = (): IGesture | undefined => gestures.get(history);
  const Is = (sort: IGesture["sort"]): boolean => Current()?.sort === sort;
  const End = (): void => {
    Current()?.transaction.Commit();
    gestures.delete(history);
  };
  const Start = (sort: IGesture["sort"], event: Event): void => {
    if (Current()?.event === event) return;
    End();
    gestures.set(history, { sort, transaction: history.Begin(), event, owner: element });
  };
  const EndPress = (): unknown => Is("pointer") && End();
  const Dispose = (): unknown => Current()?.owner === element && End();

  const OnKeyDown = (event: KeyboardEvent): void => {
    const isCommand = event.ctrlKey !== event.altKey || event.metaKey;
    const isStillTyping = Is("typing") && (!isCommand || IsTyping(event));
    // Escape takes back the gesture under way, which must still be open for that.
    if (event.key === "Escape") return;
    if (!event.repeat && !isStillTyping && !Is("pointer") && !IsModifier(event)) Start("key", event);
  };
  const OnKeyUp = (event: KeyboardEvent): void => {
    const isMultiline = (event.composedPath()[0] as Element).localName === "textarea" && !event.ctrlKey;
    const isLast = !event.isComposing && (event.key === "Escape" || (event.key === "Enter" && !isMultiline));
    if (Is("key") || (Is("typing") && isLast)) End();
  };
  const OnInput = (event: Event): void => {
    // Checkboxes and sliders send plain events.
    if (!("inputType" in event) || Is("typing")) return;
    if (Is("key")) Current()!.sort = "typing";
    else Start("typing", event);
  };
  const OnShortcut = (event: KeyboardEvent): void => {
    const isUndo = IsShortcut(event, "Mod+Z");
    if (!isUndo && !IsShortcut(event, "Mod+Shift+Z") && !IsShortcut(event, "Ctrl+Y")) return;
    // Text that is still being typed has the browser's own undo, and a dialog shuts out the page behind it.
    const dialog = (event.composedPath() as Element[]).find((node) => node.localName === "dialog");
    if (event.defaultPrevented || Is("typing") || (dialog && !dialog.contains(element))) return;
    event.preventDefault();
    if (!Is("pointer")) history[isUndo ? "Undo" : "Redo"]();
  };

  // A drag of a label, or a button that removes itself, leaves the focus on the body or on something around the panel.
  const OnStrayShortcut = (event: KeyboardEvent): void => {
    const focused = event.composedPath()[0] as Element;
    const isStray = focused === ownerDocument.body || (focused !== element && focused.contains(element));
    if (isStray && lastUsed.get(ownerDocument) === element) OnShortcut(event);
  };
  const Forget = ({ type, target }: Event): void => {
    const isAround = type === "focusin" && (target as Element).contains(element);
    if (!isAround && lastUsed.get(ownerDocument) === element) lastUsed.delete(ownerDocument);
  };

  const early = { capture: true };
  for (const type of ["pointerdown", "focusin"]) {
    scope.On(ownerDocument, type, Forget, early);
    scope.On(element, type, () => lastUsed.set(ownerDocument, element), early);
  }
  // Before a history that has the whole page.
  scope.On(ownerDocument, "keydown", OnStrayShortcut, early);
  scope.On(documentElement, "pointerdown", (event) => Current()?.event === event || End(), early);
  scope.On(target, "pointerdown", (event) => Start("pointer", event), early);
  scope.On(target, "keydown", OnKeyDown, early);
  scope.On(target, "input", OnInput, early);
  scope.On(target, "focusout", () => Is("typing") && End(), early);
  scope.On(target, "keydown", OnShortcut);
  // The window hears a release last, after what the drag does at its end. A click tells of one that was stopped.
  const view = defaultView ?? documentElement;
  for (const type of ["pointerup", "pointercancel", "contextmenu"]) scope.On(view, type, EndPress);
  scope.On(view, "click", EndPress, early);
  scope.On(view, "keyup", OnKeyUp);
  scope.On(view, "blur", End);
  return {
    Update() {
      if (history !== latest()[0]) Dispose();
      [history] = latest();
    },
    Dispose,
  };
});

const IsModifier = ({ key }: KeyboardEvent): boolean => /^(Shift|Control|Alt|AltGraph|Meta)$/.test(key);

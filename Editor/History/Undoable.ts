import { UseKeymap } from "../../Commands";
import type { Condition, IManipulator } from "../../Runtime";
import {
  DefinePerDocument,
  IsComposing,
  IsTyping,
  ListenForShortcuts,
  ShortcutPresses,
  type IShortcut,
} from "../../Utils";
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

/** Whether a pointer is still down on something that may be editing. Undo and Redo wait for it. */
export const IsDragging = (history: History): boolean => gestures.get(history)?.sort === "pointer";

/** The ids of the two commands, by which a keymap changes their keys, and the keys that they come with. */
export const stepKeys = {
  Undo: { Id: "edit.undo", DefaultShortcuts: ["Mod+Z"] },
  Redo: { Id: "edit.redo", DefaultShortcuts: ["Mod+Shift+Z", "Ctrl+Y"] },
} as const;

/** By document: the innermost panel that was last pressed or focused, unless something else has been since. */
const lastUsed = /*#__PURE__*/ new WeakMap<Document, Element>();

/**
 * Ties a panel to a history. Mod+Z undoes, and Mod+Shift+Z or Ctrl+Y redoes, unless a keymap says otherwise.
 * All that is recorded during one drag, one held key or one spell of typing is one step.
 */
export const Undoable: (history: History, options?: IUndoableOptions) => IManipulator = /*#__PURE__*/ DefinePerDocument<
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
  const Release = (): unknown => Current()?.owner === element && End();

  // The release of the key that ends a composition does not say so, as its press does.
  let wasComposing = false;
  const OnKeyDown = (event: KeyboardEvent): void => {
    wasComposing = IsComposing(event);
    const isCommand = event.ctrlKey !== event.altKey || event.metaKey;
    const isStillTyping = Is("typing") && (!isCommand || IsTyping(event));
    if (!event.repeat && !isStillTyping && !Is("pointer") && BeginsGesture(event)) Start("key", event);
  };
  const OnKeyUp = (event: KeyboardEvent): void => {
    const isMultiline = (event.composedPath()[0] as Element).localName === "textarea" && !event.ctrlKey;
    const isEnd = event.key === "Escape" || (event.key === "Enter" && !isMultiline);
    if (Is("key") || (Is("typing") && isEnd && !wasComposing && !IsComposing(event))) End();
  };
  const OnInput = (event: Event): void => {
    // Checkboxes and sliders send plain events.
    if (!("inputType" in event) || Is("typing")) return;
    if (Is("key")) Current()!.sort = "typing";
    else Start("typing", event);
  };
  // Text that is still being typed has the browser's own undo. Once that has ended, the keys are the history's again.
  const Shortcuts = (event: KeyboardEvent): IShortcut[] =>
    (Is("typing") ? [] : (["Undo", "Redo"] as const)).flatMap((step) => {
      const run = (): unknown => IsDragging(history) || history[step]();
      const whileTyping = event.ctrlKey || event.metaKey;
      const all = scope.Read(UseKeymap).ShortcutsOf(stepKeys[step]);
      return all.filter((keys) => !ShortcutPresses(keys)[1]).map((keys) => ({ keys, run, whileTyping }));
    });

  // A drag of a label, or a button that removes itself, leaves the focus on the body or on something around the panel.
  const StrayShortcuts = (event: KeyboardEvent): IShortcut[] => {
    const focused = event.composedPath()[0] as Element;
    const isStray = focused === ownerDocument.body || (focused !== element && focused.contains(element));
    return isStray && lastUsed.get(ownerDocument) === element ? Shortcuts(event) : [];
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
  const stops = [
    // Before a history that has the whole page.
    ListenForShortcuts(element, scope, StrayShortcuts, { target: ownerDocument, capture: true }),
    ListenForShortcuts(element, scope, Shortcuts, { target }),
  ];
  scope.On(documentElement, "pointerdown", (event) => Current()?.event === event || End(), early);
  scope.On(target, "pointerdown", (event) => Start("pointer", event), early);
  scope.On(target, "keydown", OnKeyDown, early);
  scope.On(target, "input", OnInput, early);
  scope.On(target, "focusout", () => Is("typing") && End(), early);
  // The window hears a release last, after what the drag does at its end. A click tells of one that was stopped.
  const view = defaultView ?? documentElement;
  for (const type of ["pointerup", "pointercancel", "contextmenu"]) scope.On(view, type, EndPress);
  scope.On(view, "click", EndPress, early);
  scope.On(view, "keyup", OnKeyUp);
  scope.On(view, "blur", End);
  return {
    Update() {
      if (history !== latest()[0]) Release();
      [history] = latest();
    },
    Dispose() {
      for (const stop of stops) stop();
      Release();
    },
  };
});

/** A modifier changes nothing, and Escape only takes back what an earlier gesture did. */
const BeginsGesture = ({ key }: KeyboardEvent): boolean => !/^(Shift|Control|Alt|AltGraph|Meta|Escape)$/.test(key);

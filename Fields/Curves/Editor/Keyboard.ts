import { AfterUpdate } from "../../../Runtime";
import {
  Announce,
  DefinePerDocument,
  IsComposing,
  IsShortcut,
  IsTextBox,
  ListenForShortcuts,
  type IShortcut,
} from "../../../Utils";
import { CancelOnEscape } from "../../Base/Row";
import { TextOf } from "../../Numbers/NumberBox";
import { ActionsOf, KindLabels, ShownKind, type IAction } from "./Actions";
import { Paste } from "./Clipboard";
import { SelectedCount, WithNoneSelected } from "./Lanes";
import { PlotKeys } from "./PlotKeys";
import { IsDisabled } from "./Pointer";
import type { Session } from "./Session";

/** How far a key pans the view, in pixels. */
const PanStep = 40;

/** What a screen reader is told of the key at the cursor. */
export function Describe(session: Session): string {
  const { Lane, Lanes, Field } = session;
  const { keys, cursor, ranges, label } = Lane;
  const [key, selected] = [keys[cursor], SelectedCount(Lanes)];
  const place = key && {
    key: cursor + 1,
    count: keys.length,
    time: TextOf(key.time, ranges.time),
    value: TextOf(key.value, ranges.value),
  };
  const sentences = [
    label,
    place ? Field.Translate("Key {key} of {count}: time {time}, value {value}", place) : Field.Translate("No keys"),
    key && Field.Translate(KindLabels[ShownKind(session, Lane, cursor)]),
    key && Field.Translate(Lane.selected.has(cursor) ? "Selected" : "Not selected"),
    selected > 1 && Field.Translate("{count} keys are selected", { count: selected }),
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}

/** Goes on the editor's top element. A key that it knows is never left to the app, even with nothing to act on. */
export const Keyboard = /*#__PURE__*/ DefinePerDocument<[Session]>((editor, latest, scope) => {
  const [session] = latest();
  const { Field } = session;
  let isHeld = false;
  const Tell = (): void => Announce(editor, Describe(session));

  /** A shortcut that may move the cursor or change its key. Holding it is one gesture, and is told at its end. */
  const Spoken = (keys: string, action: (event: KeyboardEvent) => unknown): IShortcut => ({
    keys,
    run(event) {
      isHeld = event.repeat;
      if (!isHeld) session.Begin();
      action(event);
      session.Reveal();
      if (!isHeld) AfterUpdate(Tell);
    },
  });
  const Shortcuts = (event: KeyboardEvent): IShortcut[] => {
    const target = event.target as Element;
    if (IsDisabled(editor) || target.closest("[role=menu]")) return [];
    if (session.IsDragging) return ["Delete", "Backspace"].map((keys) => ({ keys, run() {} }));
    const { add, remove, kinds, flatten, cut, copy, selectAll, snap, fit, fitAll, zoomIn, zoomOut } =
      ActionsOf(session);
    const Edit = (action: IAction, keys = action.shortcut!): IShortcut =>
      Spoken(keys, () => action.disabled || action.onSelect());
    const Quiet = (action: IAction, keys = action.shortcut!): IShortcut => ({ keys, run: action.onSelect });
    const Pan = (keys: string, x: number, y: number): IShortcut => ({
      keys,
      run: () => session.Navigate(session.View.Panned(x * PanStep, y * PanStep)),
    });
    const own = target === session.Plot ? PlotKeys(session) : [];
    return [
      ...[add, remove, ...kinds, flatten, cut, selectAll].map((action) => Edit(action)),
      ...[copy, snap, fit, fitAll, zoomIn, zoomOut].map((action) => Quiet(action)),
      ...[Edit(add, "Insert"), Edit(remove, "Backspace"), Quiet(zoomIn, "=")],
      ...[Pan("W", 0, 1), Pan("A", 1, 0), Pan("S", 0, -1), Pan("D", -1, 0)],
      ...own.flatMap(([all, run]) => all.map((keys) => Spoken(keys, run))),
    ];
  };

  scope.On(editor, "keydown", (event) => {
    CancelOnEscape(Field, event);
    if (IsShortcut(event, "Escape") && IsTextBox(event.target) && !event.defaultPrevented && !IsComposing(event)) {
      // With nothing to take back, it leaves the boxes.
      event.preventDefault();
      session.FocusPlot();
    }
    if (event.target !== session.Plot || event.defaultPrevented) return;
    if (event.key === "Escape") session.Select(WithNoneSelected(session.Lanes));
    // The browser hands over the clipboard without asking only in the event that this key causes.
    if (IsShortcut(event, "Mod+V")) event.stopPropagation();
  });
  scope.On(editor, "keyup", (event) => {
    if (event.target === session.Plot && event.key.startsWith("Arrow") && !session.IsDragging) Field.Commit();
    if (isHeld) Tell();
    isHeld = false;
  });
  scope.On(editor, "focusout", (event) => event.target === session.Plot && !session.IsDragging && Field.Commit());
  // On Linux the middle button pastes whatever text was last selected, and here that button pans.
  let isByMiddleButton = false;
  const NoteButton = (event: Event): void => {
    isByMiddleButton = (event as PointerEvent).button === 1;
  };
  for (const type of ["pointerdown", "keydown"] as const)
    scope.On(editor.ownerDocument, type, NoteButton, { capture: true });
  // With no text selected, a browser sends this to the body.
  const OnPaste = (event: ClipboardEvent): void => {
    if ((editor.getRootNode() as Document).activeElement !== session.Plot || !Field.IsEditable || isByMiddleButton)
      return;
    event.preventDefault();
    event.stopPropagation();
    Paste(session, event.clipboardData?.getData("text/plain") ?? "", session.Pointer);
    if (!Field.Error) AfterUpdate(Tell);
  };
  scope.On(editor.ownerDocument, "paste", OnPaste, { capture: true });
  return ListenForShortcuts(editor, scope, Shortcuts);
});

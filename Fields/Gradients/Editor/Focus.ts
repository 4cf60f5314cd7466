import { AfterUpdate } from "../../../Runtime";
import { DefineManipulator } from "../../../Utils";

const Focus = (editor: Element | null): void =>
  editor?.querySelector<HTMLElement>("[data-main]")?.focus({ preventScroll: true });

/** Gives the focus to the selected stop of the editor that an element is in, once that is drawn. */
export function FocusSelection(element: Element): void {
  const editor = element.closest("[data-gradient]");
  AfterUpdate(() => Focus(editor));
}

/**
 * Keeps the focus in an editor. A stop that has it hands it to the selected one, as after it has passed another, and so
 * does anything that had it and is gone.
 */
export const FocusFollows = /*#__PURE__*/ DefineManipulator<[startsFocused: boolean]>((editor, latest, scope) => {
  const Focused = (): Element | null => (editor.getRootNode() as Document).activeElement;
  let last: Element | undefined;
  scope.On(editor, "focusin", ({ target }) => (last = target as Element));
  // Chromium also tells of an element that is about to be removed, so this waits for the update to end.
  scope.On(editor, "focusout", () =>
    queueMicrotask(() => {
      if (!editor.contains(Focused())) last = undefined;
    }),
  );
  if (latest()[0]) Focus(editor);
  return {
    Update: () =>
      AfterUpdate(() => {
        const isOnStop = editor.contains(Focused()) && Focused()!.matches("[data-lane]>*");
        const isLost = last && !last.isConnected && Focused()?.matches("body") !== false;
        if (isOnStop || isLost) Focus(editor);
      }),
  };
});

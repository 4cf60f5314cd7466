import type { Condition, IManipulator } from "../Runtime";
import { DefinePerDocument, ListenForShortcuts, type IShortcut } from "../Utils";
import { DropChord } from "./Chord";
import { CommandsIn, holders, HomeDocumentOf, scopeChanges, type IHolder } from "./InForce";
import { ShortcutsFor } from "./Keys";
import type { CommandList } from "./Types";

export interface IScopeOptions {
  /** Keeps the commands in force wherever the focus is in the element's document. */
  global?: Condition;
  /** Is given what a chord has to say, and then `undefined`, as for a status bar. By default a notice shows that. */
  onChord?: (text: string | undefined) => unknown;
}

/**
 * Puts commands in force while the focus is in the element: their keys work, and the palette offers them. Of several
 * that have one key, the nearest that is enabled takes it. The list may differ from one render to the next.
 */
export const Scope: (commands: CommandList, options?: IScopeOptions) => IManipulator = /*#__PURE__*/ DefinePerDocument<
  [CommandList, IScopeOptions?]
>((element, latest, scope) => {
  let home: Document | undefined;
  let stopGlobal: (() => void) | undefined;
  let ids: string | undefined;
  const Shortcuts = (event: KeyboardEvent): IShortcut[] => ShortcutsFor(() => [holder], event);

  const holder: IHolder = {
    element,
    scope,
    Commands: () => CommandsIn(latest()[0]),
    IsGlobal: () => !!latest()[1]?.global,
    Tell(text) {
      const onChord = latest()[1]?.onChord;
      onChord?.(text);
      return !!onChord;
    },
    Rehome() {
      const wanted = holder.IsGlobal() ? HomeDocumentOf(element) : undefined;
      if (home === wanted) return;
      home = wanted;
      stopGlobal?.();
      stopGlobal = home && ListenForShortcuts(element, scope, Shortcuts, { target: home });
    },
  };
  const Update = (): void => {
    const before = ids;
    ids = holder
      .Commands()
      .map(({ Id }) => Id)
      .join();
    holder.Rehome();
    if (ids !== before) scopeChanges.NotifyChanged();
  };

  Update();
  holders.add(holder);
  const stop = ListenForShortcuts(element, scope, Shortcuts);
  return {
    Update,
    Dispose() {
      stop();
      stopGlobal?.();
      DropChord(holder);
      holders.delete(holder);
      scopeChanges.NotifyChanged();
    },
  };
});

// Which shortcut takes a key press. Listeners hear it from the focus outwards, and the first to take it prevents its
// default, which tells the others. So the innermost one wins, and one press runs one thing once.
import type { Condition } from "../../Runtime";
import { IsComposing, IsTyping } from "../../Runtime/Seams/Input";
import type { IManipulatorScope } from "../Manipulators/Define";
import { Fit, FitOf } from "./Match";
import { IsBehindModal } from "./Modals";

export interface IShortcut {
  /** Such as `"Mod+S"`. */
  keys: string;
  run: (event: KeyboardEvent) => unknown;
  /** Lets it take keys that are typing in a field. Those of an input method are never taken. */
  whileTyping?: Condition;
}

export interface IShortcutListenerOptions {
  /** Where the focus must be: by default in the element. Give its document for shortcuts that work anywhere. */
  target?: Element | Document;
  /** Hears a press on its way in, before anything further in can take it. */
  capture?: Condition;
}

/** The listeners of each node, as functions that give the best fit among their shortcuts for a press. */
const listeners = /*#__PURE__*/ new WeakMap<EventTarget, Set<(event: KeyboardEvent) => number>>();

const BestFitOn = (nodes: EventTarget[], event: KeyboardEvent): number =>
  Math.max(Fit.None, ...nodes.flatMap((node) => [...(listeners.get(node) ?? [])].map((fit) => fit(event))));

/** The best fit for a press among all the shortcuts that it has yet to pass. */
function BestFitAhead(event: KeyboardEvent): number {
  const path = event.composedPath();
  const ahead = event.eventPhase === event.CAPTURING_PHASE ? path : path.slice(path.indexOf(event.currentTarget!));
  return BestFitOn(ahead, event);
}

/** Whether a command or any other shortcut would take a press. A widget that takes every key can ask, and let it pass. */
export const HasShortcut = (event: KeyboardEvent): boolean =>
  event.type === "keydown" && BestFitOn(event.composedPath(), event) > Fit.None;

/**
 * Gives an element shortcuts, from inside a manipulator. `shortcuts` lists those that are enabled at a press, and must
 * change nothing. None fires while its keys are typing, once something has taken them, or behind a modal dialog.
 * Returns a function that stops it, which the manipulator must call when it goes.
 */
export function ListenForShortcuts(
  element: Element,
  scope: IManipulatorScope,
  shortcuts: (event: KeyboardEvent) => Iterable<IShortcut>,
  { target = element, capture }: IShortcutListenerOptions = {},
): () => void {
  const root = element.getRootNode() as ShadowRoot;
  // From outside, nothing can see who is typing in a closed shadow root, so the root itself hears what happens there.
  const closedHost = root.mode === "closed" && !root.contains(target) ? root.host : undefined;

  const Best = (event: KeyboardEvent): { fit: number; shortcut?: IShortcut } => {
    const none = { fit: Fit.None };
    if (event.defaultPrevented || IsComposing(event) || event.composedPath()[0] === closedHost) return none;
    let best: ReturnType<typeof Best> = none;
    for (const shortcut of shortcuts(event)) {
      const fit = FitOf(event, shortcut.keys);
      if (fit > best.fit && (shortcut.whileTyping || !IsTyping(event))) best = { fit, shortcut };
    }
    return best.shortcut && !IsBehindModal(element, event) ? best : none;
  };
  const BestFit = (event: KeyboardEvent): number => Best(event).fit;
  const Hear = (event: KeyboardEvent): unknown => {
    const { fit, shortcut } = Best(event);
    if (!shortcut || (fit < Fit.Exact && fit < BestFitAhead(event))) return;
    event.preventDefault();
    return shortcut.run(event);
  };

  const stops = (closedHost ? [target, root] : [target]).map((node) => {
    if (!listeners.has(node)) listeners.set(node, new Set());
    listeners.get(node)!.add(BestFit);
    const stop = scope.On(node, "keydown", Hear, { capture: !!capture });
    return () => {
      stop();
      listeners.get(node)!.delete(BestFit);
    };
  });
  return () => stops.forEach((stop) => stop());
}

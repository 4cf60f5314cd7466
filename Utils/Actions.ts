import { Batch, CreateContext, ProvideContext, Untracked, UseContext, type IContextKey } from "../Runtime";
import { NextSlot, runningBody, Where, type ISlot } from "../Runtime/Seams/StateCalls";

type Handler = (...args: never[]) => unknown;

declare const handlerType: unique symbol;

/** Something that a component asks of its ancestors. `THandler` is the type of the function that answers. */
export interface IAction<THandler extends Handler = () => void> {
  readonly Name: string;
  readonly [handlerType]?: (handler: THandler) => THandler;
}

// An action is a context whose value is one function for life, so a new handler renders no sender again.
const KeyOf = <THandler extends Handler>(action: IAction<THandler>): IContextKey<THandler | undefined> => action;

/** Makes an action. `fallback` handles it where no ancestor does. */
export function CreateAction<THandler extends Handler = () => void>(
  name: string,
  fallback?: NoInfer<THandler>,
): IAction<THandler> {
  return CreateContext(name, fallback && Sender(() => fallback));
}

/** A state call: handles an action for all descendants, through portals too, unless a nearer ancestor does. */
export function OnAction<THandler extends Handler>(action: IAction<THandler>, handler: NoInfer<THandler>): void {
  const slot = NextSlot("OnAction", (): ISlot & { handler: THandler; send: THandler } => ({
    handler,
    send: Sender(() => slot.handler),
  }));
  slot.handler = handler;
  ProvideContext(KeyOf(action), slot.send);
}

/** The function that sends an action to the nearest handler above, as one batch, and returns its answer. */
export function UseAction<THandler extends Handler>(action: IAction<THandler>): THandler {
  const send = UseContext(KeyOf(action));
  if (send) return send;
  throw new Error(
    `Nothing handles the action ${action.Name} above ${Where(runningBody!)}. Call OnAction in an ancestor.`,
  );
}

function Sender<THandler extends Handler>(latest: () => THandler): THandler {
  return ((...args) => Batch(() => Untracked(() => latest()(...args)))) as THandler;
}

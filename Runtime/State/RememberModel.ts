import { Same } from "../Basics/Equality";
import type { ISlot } from "../Places/Place";
import { NextSlot } from "../Places/Slots";
import { MutableValue } from "../Values/MutableValue";
import type { IMutableValue } from "../Values/Observable";
import { Untracked } from "../Values/Tracking";

/** Functions from a state, and any arguments, to the next state. */
export type Reducers<TState> = Record<string, (state: TState, ...args: never[]) => TState>;

/** A tracked state, and an action for each reducer. */
export type Model<TState, TReducers> = IMutableValue & { readonly Value: TState; readonly IsReadOnly: true } & {
  readonly [TName in keyof TReducers]: TReducers[TName] extends (state: never, ...args: infer TArgs) => unknown
    ? (...args: TArgs) => void
    : never;
};

/**
 * A state call: a `Value` that changes only through its actions, which stay the same functions for life.
 * Each runs the latest reducer of its name. One that returns the state that it got changes nothing.
 */
export function RememberModel<TState, TReducers extends Reducers<TState>>(
  initial: TState,
  reducers: TReducers & Reducers<NoInfer<TState>>,
): Model<TState, TReducers> {
  const slot = NextSlot<ISlot & { model: unknown; reducers: Reducers<TState> }>("RememberModel", () => {
    const state = new MutableValue(initial);
    const model: Record<string, unknown> = {
      get Value() {
        return state.Value;
      },
      IsReadOnly: true,
      Subscribe: (listener: () => void) => state.Subscribe(listener),
    };
    for (const name of Object.keys(reducers)) {
      if (Object.hasOwn(model, name)) throw new TypeError(`A model has a ${name} of its own. Rename that reducer.`);
      model[name] = (...args: never[]): void =>
        Untracked(() => {
          const next = slot.reducers[name]!(state.Value, ...args);
          if (!Same(next, state.Value)) state.Value = next;
        });
    }
    return { model, reducers };
  });
  slot.reducers = reducers;
  return slot.model as Model<TState, TReducers>;
}

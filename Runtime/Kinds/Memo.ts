import { Development } from "../Basics/Development";
import { SameItems } from "../Basics/Equality";
import { Component } from "../Descriptions/Component";
import type { Child, IComponent } from "../Descriptions/Types";
import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";
import { CloseSlots } from "../Places/Slots";
import { Trade } from "../Reconciling/Trade";
import { BodyKind } from "./Body";
import { CreateFromStencil } from "./Stencils/Stencil";
import { CallWithArguments, type Call } from "./WithState";

export interface IMemoOptions {
  /** Shows in errors and the debugger. By default it is the function's own name. */
  name?: string;
}

const SameArguments = (old: Call, next: Call): boolean => SameItems(old.props, next.props);

/** Turns a body into a component function that is skipped while every argument is `Object.is` the last. */
export function Memo<TArgs extends unknown[]>(
  body: (...args: TArgs) => Child,
  options?: IMemoOptions,
): (...args: TArgs) => IComponent {
  const kind = BodyKind(options?.name ?? "", {
    Call: CallWithArguments,
    Skip: SameArguments,
    CreateContent: CreateFromStencil,
    // Only among rows that are skipped is matching them a cost worth saving.
    Trade,
  });
  // `ForEach` tells by a function's length whether it takes the index.
  return Object.defineProperty((...args: TArgs) => new Component(kind, args, body), "length", { value: body.length });
}

/**
 * As `Memo`, in two steps. `setup` runs once per place, with the first arguments, and makes the state calls.
 * The function that it returns renders, with the latest arguments, and may call only `UseContext`.
 */
export function WithSetup<TArgs extends unknown[]>(
  setup: ((...first: never[]) => (...args: TArgs) => Child) & NoInfer<(...first: TArgs) => unknown>,
  options?: IMemoOptions,
): (...args: TArgs) => IComponent {
  const kind = BodyKind(options?.name ?? "", {
    Skip: SameArguments,
    Call(place: Place<Component<TArgs>, (...args: TArgs) => Child>) {
      const args = place.shown.props;
      if (!place.state) {
        const render = (setup as (...first: TArgs) => (...args: TArgs) => Child)(...args);
        Development?.Require(
          typeof render === "function",
          () => "The setup of WithSetup must return a render function.",
        );
        place.state = render;
        place.flags |= Flag.Sealed;
      }
      CloseSlots();
      // The state calls do not run again, so their mutable dependencies are read for them.
      place.slots?.forEach((slot) => slot.Refresh?.());
      return place.state(...args);
    },
  });
  return (...args) => new Component(kind, args, setup);
}

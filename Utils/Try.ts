import { Batch, type Body, type Child, type IComponent } from "../Runtime";
import {
  Branch,
  Component,
  CreateChildren,
  EnterBetween,
  Flag,
  Invalidate,
  Reconcile,
  type IKind,
  type Place,
} from "../Runtime/Seams/Kinds";

type Fallback = (error: unknown, retry: () => void) => Child;

interface IFailure {
  readonly errors: unknown[];
  readonly onRetry: (() => void)[];
  /** Set once the fallback renders. From then on, errors are the fallback's own, and go further out. */
  shown?: [error: unknown, retry: () => void];
}

type Boundary = Place<Component<Fallback, Body>, IFailure>;

function Content(place: Boundary): Component[] {
  const { shown, state: failure } = place;
  if (!failure) return [Branch(0, shown.content)];
  const { errors, onRetry } = failure;
  failure.shown ??= [
    errors.length > 1 ? new AggregateError(errors, errors.map(String).join("\n")) : errors[0],
    () =>
      Batch(() => {
        if (place.state !== failure) return;
        place.state = undefined;
        for (const action of onRetry) action();
        Invalidate(place, true);
      }),
  ];
  return [Branch(1, shown.props, ...failure.shown)];
}

function Render(place: Boundary): void {
  // Failed content goes first, so that the errors of its clean-ups reach the fallback too.
  if (place.state && !place.state.shown) Reconcile(place, []);
  Reconcile(place, Content(place));
}

const TryKind: IKind = {
  name: "Try",
  Create(place: Boundary, container, before) {
    EnterBetween(place);
    CreateChildren(place, Content(place), container, before);
  },
  Update: Render,
  Render,
  Catch(place: Boundary, error, onRetry) {
    if (place.state?.shown || place.flags & Flag.Destroyed) return false;
    place.state ??= { errors: [], onRetry: [] };
    const failure = place.state;
    if (!failure.errors.includes(error)) failure.errors.push(error);
    if (onRetry) failure.onRetry.push(onRetry);
    Invalidate(place, true);
    return true;
  },
};

/**
 * Shows `content`, or `fallback` once a body or lifecycle callback in it has thrown.
 * `retry` shows the content again, with fresh state.
 */
export function Try(content: Body, fallback: (error: unknown, retry: () => void) => Child): IComponent {
  return new Component(TryKind, fallback, content);
}

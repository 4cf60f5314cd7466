import { Untracked, type IManipulator } from "../../Runtime";
import { listenerJobs, MakeManipulator, type Attach } from "../../Runtime/Seams/Elements";
import { ControlOf } from "./Control";

/** Where `Ref` puts an element: in a `Value`, such as that of `RememberRef`, or through a callback. */
export type RefTarget<TElement> = { Value: TElement | null | undefined } | ((element: TElement | null) => unknown);

const AttachRef: Attach<RefTarget<Node>> = (place, latest) => {
  let target: RefTarget<Node> | undefined;
  let element: Node | undefined;
  const Release = (): void => {
    if (typeof target === "function") target(null);
    // Another element may have taken the reference meanwhile.
    else if (target && Untracked(() => (target as { Value: unknown }).Value) === element) target.Value = null;
  };
  const Update = (): void => {
    const next = latest();
    const { dom } = ControlOf(place);
    // An inline callback is a new function in each render, and has heard of this element already.
    const isSame = next === target || (typeof next === "function" && typeof target === "function");
    if (isSame && dom === element) {
      target = next;
      return;
    }
    if (!isSame) Release();
    target = next;
    element = dom;
    if (typeof target === "function") target(element!);
    else target.Value = element;
  };
  Update();
  // Released after the pass, so that the clean-ups of the bodies around the element can still reach it.
  return { Update, Dispose: () => listenerJobs.push(Release) };
};

/** Hands over the element, before its body's `OnInit`, and `null` once it has gone. In a field, that is the control. */
export function Ref<TElement extends Element = HTMLElement>(target: RefTarget<TElement>): IManipulator {
  return MakeManipulator(AttachRef, target as RefTarget<Node>);
}

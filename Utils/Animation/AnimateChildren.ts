import { Batch, type IManipulator } from "../../Runtime";
import { HostOf, motion, type Place } from "../../Runtime/Seams/Moves";
import { DefineAtPlace } from "../Manipulators/Define";
import { HearRearranging } from "../Rearranging";
import { Animator, type IAnimateOptions } from "./Animator";

const animators = /*#__PURE__*/ new WeakMap<Node, Animator>();

const Prepare = (parent: Place): void => animators.get(HostOf(parent).dom!)?.Prepare();

const Keep = (top: Place): boolean => !!animators.get(top.dom!.parentNode!)?.Keep(top);

const Animated = /*#__PURE__*/ DefineAtPlace<[IAnimateOptions]>((place, latest) => {
  HearRearranging(Prepare);
  motion.Leave = Keep;
  const element = place.dom as Element;
  const animator = new Animator(place, () => latest()[0]);
  animators.set(element, animator);
  // A portal adds its content with no warning.
  const Observer = element.ownerDocument.defaultView?.MutationObserver;
  const observer = Observer && new Observer(() => Batch(() => animator.Play()));
  observer?.observe(element, { childList: true });
  return () => {
    if (animators.get(element) === animator) animators.delete(element);
    observer?.disconnect();
    animator.Dispose();
  };
});

/**
 * Animates the child elements of an element as they enter, leave and move. A leaving child is destroyed at once; its
 * element stays, inert, until its animation ends. For a user who prefers reduced motion, changes show at once.
 */
export function AnimateChildren(options: IAnimateOptions = {}): IManipulator {
  return Animated(options);
}

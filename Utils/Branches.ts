import type { Body, Child, ComponentId, Condition, IComponent } from "../Runtime";
import { Branch, Component, GroupKind } from "../Runtime/Seams/Kinds";

// Each helper is a group of one body whose id names the branch, so a change of branch always discards state.
const IfKind = /*#__PURE__*/ GroupKind("If");
const SwitchKind = /*#__PURE__*/ GroupKind("Switch");
const LetKind = /*#__PURE__*/ GroupKind("Let");

function CheckBranch<T>(helper: string, branch: T): T {
  if (typeof branch === "function") return branch;
  throw new TypeError(`A branch of ${helper} must be a function. Write () => before the component.`);
}

/** Shows one of two bodies. A change of branch discards state. */
export function If(condition: Condition, then: Body, otherwise?: Body): IComponent {
  const body = condition ? then : otherwise;
  return new Component(IfKind, undefined, [body && Branch(condition ? 1 : 0, CheckBranch("If", body))]);
}

/** Shows one of two bodies. A change of branch discards state. */
export function Switch(condition: Condition, onTrue: Body, onFalse: Body): IComponent;
/** Shows the body at an index. A change of branch discards state, and a missing one throws. */
export function Switch(index: number, ...branches: Body[]): IComponent;
/** Shows the body for a key. Every possible key needs one. A change of branch discards state. */
export function Switch<TKey extends string | number>(key: TKey, branches: Record<NoInfer<TKey>, Body>): IComponent;
export function Switch(selector: Condition | ComponentId, ...rest: (Body | Record<string, Body>)[]): IComponent {
  const branches = (typeof rest[0] === "object" ? rest[0] : { ...rest }) as Record<ComponentId, Body>;
  const isCondition = typeof selector === "boolean" || (selector == null && typeof rest[0] === "function");
  const key = isCondition ? (selector ? 0 : 1) : selector!;
  if (!Object.hasOwn(branches, key)) {
    const known = Object.keys(branches).join(", ") || "none";
    throw new RangeError(`Switch has no branch for ${JSON.stringify(selector)}. Add one. It has: ${known}.`);
  }
  return new Component(SwitchKind, undefined, [Branch(key, CheckBranch("Switch", branches[key]!))]);
}

/** Rules out a mutable value, which is never none. As the type of `this`, it lets a generic value through. */
type IfNotMutable<T> = T extends { readonly Value: unknown; Subscribe: unknown } ? "pass its Value" : unknown;

/** Shows `some(value)`, or `none()` for `null` and `undefined`. A change of branch discards state. */
export function Let<T>(
  this: IfNotMutable<T>,
  value: T,
  some: (value: NonNullable<T>) => Child,
  none?: Body,
): IComponent {
  const branch =
    value == null ? none && Branch(0, CheckBranch("Let", none)) : Branch(1, CheckBranch("Let", some), value);
  return new Component(LetKind, undefined, [branch]);
}

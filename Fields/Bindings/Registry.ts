import { Batch, MutableValue, type IMutableValue } from "../../Runtime";
import type { IPropertyBinding } from "./Types";

/** The plain bindings of each object, by the name of the property. */
export const bindings = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, IPropertyBinding>>();

export const boundChanges = /*#__PURE__*/ new MutableValue(undefined);

/** Changes whenever any binding is assigned, or `NotifyBound` is called: for a view of more values than it can bind. */
export const BoundChanges: IMutableValue = boundChanges;

/** To an object, `0` and `"0"` are one key. */
export const NameOf = (key: PropertyKey): PropertyKey => (typeof key === "number" ? String(key) : key);

/** Says that a property was assigned directly, or with no key that any may have been, so that its fields show it. */
export function NotifyBound(object: object, key?: PropertyKey): void {
  const byKey = bindings.get(object);
  Batch(() => {
    boundChanges.NotifyChanged();
    if (key !== undefined) byKey?.get(NameOf(key))?.NotifyChanged();
    else byKey?.forEach((binding) => binding.NotifyChanged());
  });
}

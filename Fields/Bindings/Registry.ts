import { Batch } from "../../Runtime";
import type { IPropertyBinding } from "./Types";

/** The plain bindings of each object, by the name of the property. */
export const bindings = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, IPropertyBinding>>();

/** To an object, `0` and `"0"` are one key. */
export const NameOf = (key: PropertyKey): PropertyKey => (typeof key === "number" ? String(key) : key);

/** Says that a property was assigned directly, or with no key that any may have been, so that its fields show it. */
export function NotifyBound(object: object, key?: PropertyKey): void {
  const byKey = bindings.get(object);
  if (!byKey) return;
  if (key === undefined) NotifyAll(byKey.values());
  else byKey.get(NameOf(key))?.NotifyChanged();
}

function NotifyAll(all: Iterable<IPropertyBinding>): void {
  Batch(() => {
    for (const binding of all) binding.NotifyChanged();
  });
}

// Some vectors and colours must stay the same object: other code holds them, or they tell their owner of each change.
import type { Components } from "../Base/CopyWith";
import { DescriptorOf, IsAssignable, IsObject } from "../Base/Properties";
import { NotifyBound } from "./Registry";
import type { IPropertyBinding } from "./Types";

const ThreeFlags = ["isColor", "isVector2", "isVector3", "isVector4", "isEuler", "isQuaternion"];

/** What to change in a binding's value in place of assigning `next`, a copy of it with `copied`. Nothing to assign it. */
export function ChangesInPlace(binding: IPropertyBinding, next: unknown, copied?: Components): Components | undefined {
  const current = binding.Value;
  const changes = next === current ? {} : copied;
  if (!changes || !IsObject(current)) return undefined;
  const keys = Object.keys(changes);
  const mustStay =
    !IsAssignable(binding.Owner, binding.Key) ||
    ThreeFlags.some((flag) => current[flag] === true) ||
    keys.some((key) => DescriptorOf(current, key)?.set);
  return mustStay && keys.every((key) => IsAssignable(current, key)) ? changes : undefined;
}

/** Assigns the components that differ, and tells the binding. Returns the components as they were. */
export function WriteInPlace(binding: IPropertyBinding, changes: Components): Components {
  const instance = binding.Value as Components;
  const old = Object.fromEntries(Object.keys(changes).map((key) => [key, instance[key]]));
  for (const [key, value] of Object.entries(changes)) {
    if (Object.is(instance[key], value)) continue;
    // Escape takes away an opacity that the gesture had added.
    if (value === undefined && DescriptorOf(instance, key)?.writable) delete instance[key];
    else instance[key] = value;
    NotifyBound(instance, key);
  }
  // A getter may hand out copies.
  if (IsAssignable(binding.Owner, binding.Key)) binding.Value = instance;
  else binding.NotifyChanged();
  return old;
}

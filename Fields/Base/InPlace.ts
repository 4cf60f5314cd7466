// Some vectors and colours must stay the same object: other code holds them, or they tell their owner of each change.
import { NotifyBound, type IBinding } from "../Bindings/Bind";
import { changesOf, type Components } from "./CopyWith";
import { DescriptorOf, IsAssignable, IsObject } from "./Properties";

const ThreeFlags = ["isColor", "isVector2", "isVector3", "isVector4", "isEuler", "isQuaternion"];

type PropertyBinding = IBinding<unknown> & { Owner: object; Key: PropertyKey };

/** The components to change in a source's value, in place of assigning `next` to it. Nothing if it is to be assigned. */
export function ChangesInPlace(source: object, next: unknown): Components | undefined {
  if (!IsObject(next)) return undefined;
  const copied = changesOf.get(next);
  // Once offered, a copy is a value like any other.
  changesOf.delete(next);
  const { Owner, Key } = source as Partial<PropertyBinding>;
  if (!IsObject(Owner) || Key === undefined) return undefined;

  const current = (source as PropertyBinding).Value;
  const changes = next === current ? {} : copied;
  if (!changes || !IsObject(current)) return undefined;
  const keys = Object.keys(changes);
  const mustStay =
    !IsAssignable(Owner, Key) ||
    ThreeFlags.some((flag) => current[flag] === true) ||
    keys.some((key) => DescriptorOf(current, key)?.set);
  return mustStay && keys.every((key) => IsAssignable(current, key)) ? changes : undefined;
}

/** The present values of the components that some changes name. */
export const ComponentsOf = (value: unknown, changes: Components): Components =>
  Object.fromEntries(Object.keys(changes).map((key) => [key, (value as Components)[key]]));

/** Assigns the components that differ, and tells the binding. */
export function WriteInPlace(source: object, changes: Components): void {
  const binding = source as PropertyBinding;
  const instance = binding.Value as Components;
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
}

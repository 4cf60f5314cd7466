// A setter may change more than its own property, and an undo must bring that back too.
import { CountOf, type Keyed, type Sequence } from "../Objects/Collections";
import { DescriptorOf, IsChangeMark, IsObject, IsPlain, IsPrivate, type Properties } from "../Objects/Keys";
import { AsRoot, IsEditedInPlace, KindOf, WatchedKeysOf, type IBox } from "../Objects/Kinds";
import { NoSchema } from "../Objects/Schema";
import { EachInner, HeldIn } from "../Objects/Walk";

/** These bound the cost of one write. */
const MaxHolders = 200;
const MaxItems = 10_000;

/**
 * Whether a class keeps a property only to know that it has changed. Its setters see to those, and putting one back
 * would hide the undo from it. A private member counts too, unless a getter shows it.
 */
export const IsBookkeeping = (owner: object, key: string): boolean =>
  IsPrivate(owner, key) ? !DescriptorOf(owner, key.slice(1))?.get : IsChangeMark(owner, key);

/**
 * What an object's setters can be expected to reach, nearest first: itself, the data that it holds, and the instances
 * that it holds itself. What lies inside those is their own. Holders that `isKnown` are passed over.
 */
export function SurroundingsOf(owner: object, isKnown: (holder: object) => boolean): Set<object> {
  const found = new Set([owner]);
  for (const holder of found) {
    const Add = (inner: unknown): void => {
      if (!IsObject(inner) || found.size >= MaxHolders || isKnown(inner)) return;
      const kind = KindOf(inner);
      const isNear =
        kind === "sequence" || kind === "keyed"
          ? CountOf(inner as unknown as Sequence | Keyed) <= MaxItems
          : kind === "box"
            ? !(inner as unknown as IBox).IsReadOnly
            : IsEditedInPlace(inner) || (kind === "object" && (holder === owner || IsPlain(inner)));
      if (isNear) found.add(inner);
    };
    const kind = KindOf(holder, AsRoot);
    if (kind !== "object") EachInner(holder, kind, NoSchema, Add);
    else if (holder === owner || IsPlain(holder)) {
      // A getter with no setter may be costly, and is not run just in case.
      const IsHeld = (key: string): boolean => {
        const { get, set } = DescriptorOf(holder, key)!;
        return !get || !!set || `_${key}` in holder;
      };
      for (const key of WatchedKeysOf(holder)) if (IsHeld(key)) Add(HeldIn(holder as Properties, key));
    }
  }
  return found;
}

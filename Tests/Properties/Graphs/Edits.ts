// Random changes of one object, by code and through an inspector.
import fc from "fast-check";
import { Inspector, type History } from "lithium-ts/Editor";
import { Mount, MutableList, MutableValue } from "lithium-ts/Runtime";
import { All, Enter } from "../../Fields/Support";
import { Choice, Pick, Shuffled } from "../Check";
import { Heading, Sheet } from "./Classes";
import { AnyPlan, IsOwned, Make } from "./Graph";
import { IsForeign, IsKeyed, IsList, IsObject, IsPlain, ObjectsIn, SlotsOf } from "./Oracle";

export const AnyEdit = fc.record({ object: Choice, slot: Choice, way: fc.nat(5), number: fc.nat(9), plan: AnyPlan(1) });

export type Edit = typeof AnyEdit extends fc.Arbitrary<infer T> ? T : never;

/** The object that an edit changes. A quaternion is changed through its mesh, whose rotation it rewrites. */
export const TargetOf = (root: object, edit: Edit): any =>
  Pick(
    ObjectsIn(root).filter(
      (each) => !(each instanceof Date || each instanceof RegExp || each.isQuaternion || Object.isFrozen(each)),
    ),
    edit.object,
  );

export function SetItems(list: any, items: unknown[]): void {
  if (list instanceof MutableList) list.Replace(items);
  else if (list instanceof Set) [list.clear(), items.forEach((item) => list.add(item))];
  else list.splice(0, Infinity, ...items);
}

/** Another value of the same type. In place of an object, that is one that the graph holds elsewhere. */
function Another(value: unknown, objects: unknown[], { number }: Edit): unknown {
  if (typeof value === "number") return number;
  if (typeof value === "string") return value.length === 3 ? Pick(["XYZ", "YXZ", "ZYX"], number) : `w${number}`;
  if (typeof value === "boolean") return !value;
  if (typeof value === "bigint") return BigInt(number);
  if (value instanceof Date) return new Date(number * 1e10);
  if (!IsObject(value)) return value;
  const alike = objects.filter((each: any) => each.constructor === value.constructor && each !== objects[0]);
  return Pick([value, ...alike], number);
}

/** Changes one level of the edit's target. A setter may throw. */
export function Apply(root: object, edit: Edit): void {
  const [target, objects] = [TargetOf(root, edit), ObjectsIn(root)];
  const slots = SlotsOf(target).filter(([key]) => !IsForeign(key));
  const [key, value] = Pick(slots, edit.slot) ?? [];
  const next = Another(value, objects, edit);
  const fresh = IsOwned(target, objects) ? edit.number : Make(edit.plan);

  if (IsList(target)) {
    const [items, at] = [[...target], (key as number) ?? 0];
    if (target instanceof MutableList && items.length && edit.way < 4) {
      const other = edit.number % items.length;
      const ways = [() => target.Insert(at, fresh), () => target.RemoveAt(at), () => target.Set(at, next)];
      return void (ways[edit.way] ?? (() => target.Move(at, other)))();
    }
    const ways = [items.toSpliced(at, 0, fresh), items.toSpliced(at, 1), Shuffled(items, edit.slot), [...items, fresh]];
    SetItems(target, ways[edit.way] ?? (items.length ? items.with(at, next) : []));
  } else if (IsKeyed(target)) {
    const [set, remove] = target instanceof Map ? ["set", "delete"] : ["Set", "Remove"];
    if (edit.way < 2 || key === undefined) target[set](`k${edit.number}`, fresh);
    else if (edit.way < 4) target[remove](key);
    else target[set](key, next);
  } else if (target instanceof MutableValue) target.Value = next;
  else if (target instanceof Heading) target.TurnTo(edit.number);
  else if (target instanceof Sheet) target.size = { ...target.size, wide: edit.number };
  else if (key === "quaternion") target.quaternion.setFromAxisAngle({ x: 0.6, y: 0.8, z: 0 }, edit.number);
  else if (key === undefined || (IsObject(value) && !IsPlain(target) && key !== "load")) return;
  else if (value === null) target[key] = fresh;
  else target[key] = /Roughness/.test(`${key}`) ? edit.number / 10 : next;
}

/** Shows the edit's target, and types in one of the boxes or presses one of the buttons. */
export function Inspect(root: object, edit: Edit, history: History): void {
  const shown: object = TargetOf(root, edit);
  const mounted = Mount(Inspector({ shown }, { history, schema: { shown: { initiallyOpen: true } } }), document.body);
  try {
    const controls = All(
      "[role=spinbutton], [type=checkbox], button[aria-label^='Add to'], button[aria-label^='Remove']",
    ).filter((control) => !control.readOnly && !control.disabled);
    const control = Pick(controls, edit.slot);
    if (control?.matches("[role=spinbutton]")) Enter(control, `${edit.number}`);
    else control?.click();
  } finally {
    mounted.Dispose();
  }
}

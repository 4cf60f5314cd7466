// A choice is saved as itself where JSON can hold all of the choices, and else by its label or its index.
import { ChoiceEntries, type Choices } from "../Objects/Choices";
import { Shorten, type INote } from "./Format";
import { IsNumberWord, WrongType } from "./Scalars";
import type { Spot } from "./Spot";

const IsJson = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** Each choice by its label or index, and whether they are saved as themselves. */
function List(choices: Choices): { byName: Map<unknown, unknown>; areAllJson: boolean } {
  const entries = ChoiceEntries(choices);
  return { byName: new Map(entries), areAllJson: entries.every(([, value]) => IsJson(value)) };
}

/**
 * What stands for a choice, or nothing if the value is none. A number from a list gets a note, since a reader with
 * other choices could not tell whether it is the value or its index.
 */
export function WriteChoice(value: unknown, choices: Choices): { stored: unknown; note?: INote } | undefined {
  const { byName, areAllJson } = List(choices);
  const [name] = [...byName].find(([, choice]) => Object.is(choice, value)) ?? [];
  const isListed = Symbol.iterator in choices;
  if (name === undefined && !(isListed && Number.isFinite(value))) return undefined;
  const stored = areAllJson || name === undefined ? value : name;
  if (!isListed || typeof stored !== "number") return { stored };
  const isPrimitive = IsJson(value) || typeof value === "number";
  return { stored, note: { choice: isPrimitive ? [stored, IsJson(value) ? value : String(value)] : [stored] } };
}

/** The choice that a preset names. `doubt` hears of one that could be read in two ways. */
export function ReadChoice(current: unknown, data: unknown, spot: Spot, doubt: (problem: string) => void): unknown {
  const { choices, drawer } = spot.schema;
  if ((drawer as { combinesChoices?: boolean } | undefined)?.combinesChoices) {
    if (Number.isInteger(data)) return data;
    throw WrongType("a whole number", data, spot);
  }
  const { byName, areAllJson } = List(choices!);
  const values = [...byName.values()];
  // A note counts for as long as the value has not been edited.
  const noted = spot.note?.choice?.[0] === data ? spot.note?.choice : undefined;
  const isIndex = typeof data === "number" && (noted ? noted.length < 2 : true) && !areAllJson && byName.has(data);

  if (isIndex) {
    const choice = byName.get(data);
    if (!noted && choice !== data && values.includes(data)) {
      doubt(`${data} was read as a position among the choices, and may have been the value. Check it, and save again.`);
    }
    return choice;
  }
  if (noted?.length !== 1) {
    const wanted = noted ? noted[1] : data;
    if (typeof wanted === "string" && byName.has(wanted) && !areAllJson) return byName.get(wanted);
    if (values.includes(wanted)) return wanted;
    if (IsNumberWord(wanted) && values.includes(Number(wanted))) return Number(wanted);
    // Its neighbours may have been no JSON when it was saved.
    if (typeof wanted === "string" && byName.has(wanted)) return byName.get(wanted);
    if (wanted === current) return current;
  }
  const IsShown = (value: unknown): boolean => IsJson(value) || typeof value === "number";
  const names = [...byName].map(([name, value]) => (areAllJson || (noted && IsShown(value)) ? value : name));
  const list = names.map((name) => (typeof name === "string" ? JSON.stringify(name) : String(name))).join(", ");
  throw WrongType(`one of ${Shorten(list, 120)}`, noted?.[1] ?? data, spot);
}

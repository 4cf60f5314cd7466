import type { IAnySchema } from "./Schema";

export type Choices = NonNullable<IAnySchema["choices"]>;

/** Each choice with its label, or in a list of choices with its index. */
export function ChoiceEntries(choices: Choices): [name: string | number, value: unknown][] {
  if (Symbol.iterator in choices) return [...[...(choices as Iterable<unknown>)].entries()];
  const named = choices as Record<string, unknown>;
  // A numeric enum also maps each number back to its name.
  return Object.entries(named).filter(([key, name]) => typeof name !== "string" || named[name] !== +key);
}

export const ChoiceValues = (choices: Choices): unknown[] => ChoiceEntries(choices).map(([, value]) => value);

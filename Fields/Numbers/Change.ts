import { WithoutFloat32Dust } from "./Float32";
import { WithoutDust } from "./Parse";
import { Add, Clamp, ConstrainNumber, type INumberRange } from "./Range";

/** A change that is relative to a number, as `+=1` is. */
export interface IChange {
  readonly operator: "+" | "*" | "/";
  readonly operand: number;
}

/** Splits a text such as `+=1` into its sign and the rest. Any other text gives nothing. */
export function SplitChange(text: string): [sign: "+" | "-" | "*" | "/", operand: string] | undefined {
  const [, sign, operand] = /^\s*([-+*/−×÷＋－＊／])\s*[=＝](.*)$/s.exec(text) ?? [];
  const plain = sign?.normalize("NFKC").replace("−", "-").replace("×", "*").replace("÷", "/");
  return plain ? [plain as "+", operand!] : undefined;
}

/** What a change makes of a number, without float dust, and before any constraint. */
export function Changed(value: number, { operator, operand }: IChange): number {
  const from = WithoutFloat32Dust(value);
  return operator === "+" ? Add(from, 1, operand) : WithoutDust(operator === "*" ? from * operand : from / operand);
}

/** The changes of a gesture with one more. Additions are summed, so that going back gives each number as it was. */
export function WithChange(changes: readonly IChange[], change: IChange, range: INumberRange): IChange[] {
  const last = changes.at(-1);
  if (last?.operator !== "+" || change.operator !== "+") return [...changes, change];
  // Further than the range is wide, all numbers are at its end, and a drag would have to come back all that way.
  const width = (range.max ?? Infinity) - (range.min ?? -Infinity);
  const operand = Clamp(Changed(last.operand, change), -width, width);
  return [...changes.slice(0, -1), ...(operand ? [{ ...last, operand }] : [])];
}

/** The allowed number that some changes make of a value. One that they would make no number of stays as it is. */
export function AfterChanges(value: number, changes: readonly IChange[], range: INumberRange): number {
  const result = changes.reduce(Changed, Number.isFinite(value) ? value : ConstrainNumber(0, range));
  return changes.length && isFinite(result) ? ConstrainNumber(result, range) : value;
}

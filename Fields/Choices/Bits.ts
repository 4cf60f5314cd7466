// Flags are worked on as bigints, since the operators of numbers would drop every bit above the 32nd.
import type { IChoice } from "./Choices";

/** A choice that has at least one bit. */
export interface IFlag extends IChoice<number> {
  bits: bigint;
}

/** Whether a value is a set of bits: a whole number, which may be negative if it has 32 of them, as `1 << 31` is. */
export const IsBits = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 1 << 31;

/** A text or a bigint has the bits of the number that it stands for. Anything else that is no set of bits has none. */
export function BitsOf(value: unknown): bigint {
  const number = /^(string|bigint)$/.test(typeof value) ? Number(value) : value;
  return IsBits(number) ? BigInt(number < 0 ? number >>> 0 : number) : 0n;
}

/** With `isSigned`, the 32nd bit is the sign. */
export const NumberOf = (bits: bigint, isSigned: boolean): number =>
  Number(isSigned && bits < 2 ** 32 ? BigInt.asIntN(32, bits) : bits);

export const UnionOf = (flags: readonly IFlag[]): bigint => flags.reduce((all, { bits }) => all | bits, 0n);

/** The names of the bits that are set. A choice of several bits speaks for them, and those with no name are in hex. */
export function NamesOf(value: bigint, flags: readonly IFlag[]): string[] {
  const set = flags.filter(({ bits }) => (value & bits) === bits);
  const IsCovered = ({ bits }: IFlag, index: number): boolean =>
    set.some((other, at) => (other.bits & bits) === bits && (other.bits !== bits || at < index));
  const names = set.filter((flag, index) => !IsCovered(flag, index)).map(({ label }) => label);
  const rest = value & ~UnionOf(set);
  return rest ? [...names, `0x${rest.toString(16)}`] : names;
}

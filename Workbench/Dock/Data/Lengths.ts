// How the parts of one row or column share its length.
import type { Part } from "./Plan";

export interface IClaim {
  readonly part: Part;
  readonly least: number;
}

const Sum = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

/** The claims that take what the others leave. Where all have a size, that is the last. */
function Flexible(claims: readonly IClaim[]): IClaim[] {
  const unsized = claims.filter(({ part }) => part.size === undefined);
  return unsized.length ? unsized : claims.slice(-1);
}

/** Shares a length by weight. Whoever would fall short gets their least, and the others share what is then left. */
function Share(
  claims: IClaim[],
  room: number,
  weightOf: (claim: IClaim) => number,
  lengths: Map<IClaim, number>,
): void {
  const total = Sum(claims.map(weightOf));
  for (const claim of claims) lengths.set(claim, room * (total ? weightOf(claim) / total : 1 / claims.length));
  const short = claims.filter((claim) => lengths.get(claim)! < claim.least);
  if (!short.length) return;
  for (const claim of short) lengths.set(claim, claim.least);
  const others = claims.filter((claim) => !short.includes(claim));
  Share(others, room - Sum(short.map(({ least }) => least)), weightOf, lengths);
}

/**
 * The length of each part, in whole pixels that add up to the room. As the room shrinks, the flexible parts give way
 * first, then those with a size, and last of all the least lengths, in proportion.
 */
export function LengthsOf(claims: readonly IClaim[], room: number): number[] {
  const least = Sum(claims.map((claim) => claim.least));
  const lengths = new Map(claims.map((claim) => [claim, least && (claim.least * room) / least]));
  if (room > least) {
    const flexible = Flexible(claims);
    const sized = claims.filter((claim) => !flexible.includes(claim));
    const WantOf = ({ part, least }: IClaim): number => Math.max(part.size!, least);
    const sizedRoom = Math.min(Sum(sized.map(WantOf)), room - Sum(flexible.map((claim) => claim.least)));
    Share(sized, sizedRoom, WantOf, lengths);
    Share(flexible, room - sizedRoom, ({ part }) => part.weight ?? 1, lengths);
  }
  // Rounding the edges, and not the lengths, leaves no gap. The dust keeps two edges at a half from rounding apart.
  let edge = 1e-6;
  return claims.map((claim) => {
    const start = Math.round(edge);
    edge += lengths.get(claim)!;
    return Math.round(edge) - start;
  });
}

/** Gives the parts the sizes and weights for which `LengthsOf` returns these lengths. Hidden parts keep their shares. */
export function SetLengths(claims: readonly IClaim[], lengths: readonly number[]): void {
  const flexible = Flexible(claims);
  const weight = Sum(flexible.map(({ part }) => part.weight ?? 1)) || 1;
  const room = Sum(lengths.filter((_, i) => flexible.includes(claims[i]!))) || 1;
  claims.forEach((claim, i) => {
    if (!flexible.includes(claim)) claim.part.size = lengths[i];
    else if (flexible.length > 1) claim.part.weight = Number(((weight * lengths[i]!) / room).toPrecision(6));
  });
}

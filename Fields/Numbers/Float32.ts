/** How many more digits than it needs a number must have, for them to be dust. `1 / 1024` is meant as it is. */
const DustDigits = 4;

/** The number that was meant by one that has been stored in 32 bits: 0.1 for 0.10000000149011612. Any other, as it is. */
export function WithoutFloat32Dust(value: number): number {
  if (!(value % 1) || Math.fround(value) !== value) return value;
  let digits = 1;
  while (Math.fround(+value.toPrecision(digits)) !== value) digits++;
  return +value.toPrecision(digits + DustDigits - 1) === value ? value : +value.toPrecision(digits);
}

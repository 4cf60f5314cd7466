/** `1 row`, `12,000 rows`. */
export const Count = (count: number, noun: string): string =>
  `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

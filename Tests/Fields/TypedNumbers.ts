/** What people type, and the number that they mean. */
export const Readable: [string, number][] = (
  [
    [1.5, "1.5", "1,5", " 1.5 ", "+1.5", "１．５"],
    [0.5, ".5", "0,500"],
    [1234.5, "1,234.5", "1.234,5", "1 234,5", "1\u00a0234,5", "1\u202f234,5", "1\u2009234,5", "1'234.5"],
    [1234567, "1,234,567", "1.234.567"],
    [1.234, "1.234"],
    [-3, "-3", "−3"],
    [0.001, "1e-3", "1E-3"],
    [14, "2*(3+4)"],
    [2.5, "10/4"],
  ] as [number, ...string[]][]
).flatMap(([value, ...texts]) => texts.map((text): [string, number] => [text, value]));

/** What is no number, and the cause that the message names. */
export const Unreadable: [string, RegExp][] = [
  ["1,234", /may mean 1234 or 1\.234/],
  ["", /Enter a number/],
  ["-", /not finished/],
  ["abc", /"abc" is not a number/],
  ["12abc", /"12abc" is not a number/],
  ["1/0", /divide by zero/],
  ["NaN", /"NaN" is not a number/],
];

/** Throws, showing the first difference, unless the two texts are equal. */
export function ExpectText(what, actual, expected) {
  if (actual === expected) return;
  let index = 0;
  while (actual[index] === expected[index]) index++;
  const Around = (text) => text.slice(Math.max(0, index - 60), index + 60);
  throw new Error(
    `Wrong ${what} at character ${index}.\n  expected: ${Around(expected)}\n  found:    ${Around(actual)}`,
  );
}

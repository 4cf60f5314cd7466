export type Sort = "number" | "slider" | "text" | "toggle" | "dropdown";
export type Value = number | string | boolean;

const sorts: Sort[] = ["number", "slider", "text", "toggle", "dropdown"];

export const choices = ["low", "medium", "high"];

/** 1,000 controls, 200 of each sort. */
export const controls = Array.from({ length: 1000 }, (_, index) => ({
  name: `control${index}`,
  sort: sorts[index % sorts.length]!,
}));

/** What a control holds after it has been changed `changes` times. */
export function ValueOf(index: number, changes: number): Value {
  const n = index + changes;
  const values = { number: n, slider: n % 100, text: `text ${n}`, toggle: n % 2 === 0, dropdown: choices[n % 3]! };
  return values[controls[index]!.sort];
}

/** The control that the next single change goes to: each sort in turn, all over the panel. */
export const ChangedAt = (count: number): number => (count * 331) % controls.length;

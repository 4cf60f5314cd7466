const Times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** The names of 2,000 counters: 20 sections, each with 10 lines of 10. */
export const sections = Times(20, (section) =>
  Times(10, (line) => Times(10, (column) => `P${section * 100 + line * 10 + column}`)),
);

/** The inline styles that every app uses. */
export const styles = {
  root: { gap: 8, padding: 8 },
  section: { gap: 2, padding: 4, backgroundColor: "whitesmoke" },
  line: { gap: 4 },
  counter: { gap: 2, width: 90, alignItems: "center" },
  name: { color: "dimgray", fontSize: 11 },
  value: { width: 32, padding: 0 },
} as const;

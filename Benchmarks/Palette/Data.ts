const Words = (text: string): string[] => text.split(" ");

const categories = Words("File Edit View Object Mesh Material Light Camera Animation Window");
const verbs = Words(
  "Add Remove Select Deselect Show Hide Toggle Rename Duplicate Export Import Align Merge Split Lock Unlock Reset Bake Sort Frame",
);
const nouns = [
  ...Words("Vertices Edges Faces Normals Keyframes Layers Guides Modifiers Constraints Textures Shadows Bones Curves"),
  ...["Vertex Groups", "Shape Keys", "Light Probes", "Render Passes", "Motion Paths", "Custom Properties"],
  ...["Linked Data", "Hidden Objects", "Active Tool", "Work Plane", "Selection Set", "Reference Image"],
];

/** 5,000 commands, no two alike. */
export const titles = categories.flatMap((category) =>
  verbs.flatMap((verb) => nouns.map((noun) => ({ category, label: `${verb} ${noun}` }))),
);

/** What is typed, letter by letter, and the label that must then be found. */
export const queries: Record<string, [text: string, label: string]> = {
  words: ["export shape", "Export Shape Keys"],
  initials: ["tvg", "Toggle Vertex Groups"],
  "scattered letters": ["dplctnrm", "Duplicate Normals"],
};

/** A palette with the commands in it. */
export interface IPalette {
  /** Shows it, and gives its text box. */
  Open(): HTMLInputElement;
  /** Finishes any rendering that has been put off. */
  Flush(): void;
  /** The text of the rows that are in the DOM. */
  Rows(): string;
  Close(): void;
}

function Time(palette: IPalette, action: () => unknown): number {
  const start = performance.now();
  action();
  palette.Flush();
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

/** Opens a palette and types a query. Gives the milliseconds, with layout, of the opening and of each keystroke. */
export async function TypeInto(palette: IPalette, query: string): Promise<{ open: number; keys: number[] }> {
  const [text, label] = queries[query]!;
  let box!: HTMLInputElement;
  const open = Time(palette, () => (box = palette.Open()));
  const keys = [];
  for (const letter of text) {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    box.value += letter;
    keys.push(Time(palette, () => box.dispatchEvent(new InputEvent("input", { bubbles: true }))));
  }
  if (!palette.Rows().includes(label)) throw new Error(`Wrong result: "${text}" does not find "${label}".`);
  palette.Close();
  return { open, keys };
}

import { definitions } from "../Runtime/Seams/Server";
import { EscapeCss } from "./Html";

const NamesIn = (text: string): string[] => text.match(/\bli-[a-z\d]+/g) ?? [];

/** The CSS of the sheets and animations that some rendered HTML uses. It is safe inside a `style` element. */
export function StylesFor(html: string): string {
  const used = new Set(NamesIn(html));
  // A rule may name an animation, which the set then reaches in its turn.
  for (const name of used) for (const other of NamesIn(definitions.get(name)?.join() ?? "")) used.add(other);
  const rules = [...definitions].flatMap(([name, texts]) => (used.has(name) ? texts : []));
  return EscapeCss(rules.join("\n"));
}

import { MutableValue } from "lithium-ts/Runtime";
import type { JsonDocument } from "./Document/JsonDocument";
import type { JsonNode } from "./Document/JsonNode";

interface IResults {
  readonly matches: readonly JsonNode[];
  readonly index: number;
  /** The version of the document that was searched. */
  readonly version: number;
}

/** Finds a text in names and values, whatever its case. */
export class Search {
  readonly #document: JsonDocument;
  readonly #text = new MutableValue("");
  readonly #results = new MutableValue<IResults>({ matches: [], index: 0, version: -1 });
  #pattern = /$^/;

  constructor(document: JsonDocument) {
    this.#document = document;
  }

  get Text(): string {
    return this.#text.Value;
  }

  /** Such as "2 of 14". An edit does not search a large file again, so the count waits for the next step. */
  get Summary(): string {
    const { matches, index, version } = this.#results.Value;
    if (!this.Text || version !== this.#document.Version) return "";
    return matches.length ? `${(index + 1).toLocaleString()} of ${matches.length.toLocaleString()}` : "No matches";
  }

  IsMatch(text: string): boolean {
    return !!this.Text && this.#pattern.test(text);
  }

  /** Returns the first match. */
  Start(text: string): JsonNode | undefined {
    this.#pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "iu");
    this.#text.Value = text;
    return this.#Show(this.#FindAll(), 0);
  }

  /** Returns the next match or the one before, going round at the ends. */
  Step(step: 1 | -1): JsonNode | undefined {
    const old = this.#results.Value;
    const matches = old.version === this.#document.Version ? old.matches : this.#FindAll();
    const index = matches.indexOf(old.matches[old.index]!);
    // If the last match shown is one no longer, the next has taken its place.
    return this.#Show(matches, index < 0 ? old.index + Math.min(step, 0) : index + step);
  }

  #Show(matches: readonly JsonNode[], at: number): JsonNode | undefined {
    const index = (at + matches.length) % matches.length || 0;
    this.#results.Value = { matches, index, version: this.#document.Version };
    return matches[index];
  }

  #FindAll(): JsonNode[] {
    const matches: JsonNode[] = [];
    const pattern = this.#pattern;
    if (!this.Text) return matches;
    this.#document.Root.Walk((node) => {
      if ((node.Key && pattern.test(node.Key)) || pattern.test(node.PlainText)) matches.push(node);
    });
    return matches;
  }
}

import type { History } from "./History";
import type { JsonNode } from "./JsonNode";

const HasLineBreak = (space: string): boolean => /[\r\n]/.test(space);
const LastLineOf = (space: string): string =>
  space.slice(Math.max(space.lastIndexOf("\n"), space.lastIndexOf("\r")) + 1);

/** The indentation of the line that a node starts on. */
function IndentOf(node: JsonNode): string {
  return LastLineOf(node.Lineage.findLast(({ Space }) => HasLineBreak(Space))?.Space ?? "");
}

/** Puts nodes in and takes them out, spaced as their neighbours are. */
export class Formatter {
  readonly LineEnd: string;
  /** What follows a key in this file. */
  readonly Colon: string;
  /** One level of indentation, unless the file is all on one line. */
  readonly #indent: string | undefined;
  readonly #history: History;

  constructor(text: string, nodes: readonly JsonNode[], history: History) {
    const indented = nodes.find((node) => node.Parent && HasLineBreak(node.Space));
    const colon = nodes.find((node) => node.HasKey)?.Colon ?? "";
    this.LineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
    this.Colon = /^ ?: ?$/.test(colon) ? colon : ": ";
    this.#indent = indented ? LastLineOf(indented.Space) : nodes.length === 1 ? "  " : undefined;
    this.#history = history;
  }

  Insert(node: JsonNode, parent: JsonNode, index: number): void {
    const history = this.#history;
    const first = parent.Children[0];
    const oldIndent = IndentOf(node);
    const between = this.#SpaceBetween(parent, index);
    history.Change(parent, { Children: parent.Children.toSpliced(index, 0, node) });
    if (first) {
      // The space after the opening bracket belongs to the first place, not to the node that is there.
      history.Change(node, { Space: index ? between : first.Space });
      if (!index) history.Change(first, { Space: between });
    } else if (this.#indent !== undefined && (!parent.Parent || HasLineBreak(parent.Space))) {
      const line = this.LineEnd + IndentOf(parent);
      history.Change(node, { Space: line + this.#indent });
      if (!parent.Tail.trim()) history.Change(parent, { Tail: line });
    } else {
      history.Change(node, { Space: "" });
    }
    this.#Reindent(node, oldIndent);
  }

  Remove(node: JsonNode): void {
    const history = this.#history;
    const parent = node.Parent!;
    const Children = parent.Children.toSpliced(node.Index, 1);
    history.Change(parent, { Children });
    if (node.Index === 0 && Children[0]) history.Change(Children[0], { Space: node.Space });
    if (!Children.length && !(parent.Head + parent.Tail).trim()) history.Change(parent, { Head: "", Tail: "" });
  }

  /** Moves a node among its siblings. Comments go with their nodes; line breaks and blank lines stay in place. */
  Reorder(node: JsonNode, index: number): void {
    const parent = node.Parent!;
    const spaces = parent.Children.map(({ Space }) => Space);
    this.#history.Change(parent, { Children: parent.Children.toSpliced(node.Index, 1).toSpliced(index, 0, node) });
    parent.Children.forEach(
      (child, i) => child.Space === spaces[i] || this.#history.Change(child, { Space: spaces[i] }),
    );
  }

  #SpaceBetween({ Children }: JsonNode, index: number): string {
    const neighbour = Children[Math.max(index - 1, 1)];
    const space = (neighbour ?? Children[0])?.Space ?? "";
    if (HasLineBreak(space)) return this.LineEnd + LastLineOf(space);
    return neighbour ? space : this.Colon.endsWith(" ") ? " " : "";
  }

  #Reindent(moved: JsonNode, from: string): void {
    const to = IndentOf(moved);
    if (to === from) return;
    const lineStart = new RegExp(`(\\r\\n|\\r|\\n)${from}(?![\\r\\n])`, "g");
    const Shift = (space: string): string => space.replace(lineStart, `$1${to}`);
    moved.Walk((node) =>
      this.#history.Change(node, {
        Space: node === moved ? node.Space : Shift(node.Space),
        Comments: Shift(node.Comments),
        Tail: Shift(node.Tail),
      }),
    );
  }
}

import type { JsonNode } from "./JsonNode";

/** The nodes that an edit changed, each with the fields that it had on the other side of that edit. */
type Step = Map<JsonNode, Partial<JsonNode>>;

/** Changes nodes, and can take the changes back. */
export class History {
  readonly #done: Step[] = [];
  #undone: Step[] = [];
  #saved?: Step;
  /** The step that changes still join. */
  #current?: Step;

  get CanUndo(): boolean {
    return this.#done.length > 0;
  }

  get CanRedo(): boolean {
    return this.#undone.length > 0;
  }

  get IsModified(): boolean {
    return this.#done.at(-1) !== this.#saved;
  }

  Change(node: JsonNode, fields: Partial<JsonNode>): void {
    if (Has(node, fields)) return;
    if (!this.#current) {
      this.#done.push((this.#current = new Map()));
      this.#undone = [];
    }
    this.#current.set(node, { ...Exchange(node, fields), ...this.#current.get(node) });
  }

  /** What the step under way has replaced in a node. */
  Before(node: JsonNode): Partial<JsonNode> | undefined {
    return this.#current?.get(node);
  }

  /** Ends the step under way. One that came back to where it began is forgotten. */
  EndStep(): void {
    if (this.#current && [...this.#current].every(([node, fields]) => Has(node, fields))) this.#done.pop();
    this.#current = undefined;
  }

  MarkSaved(): void {
    this.EndStep();
    this.#saved = this.#done.at(-1);
  }

  /** Returns the first node that the step changed. */
  Undo(): JsonNode | undefined {
    return this.#Replay(this.#done, this.#undone);
  }

  Redo(): JsonNode | undefined {
    return this.#Replay(this.#undone, this.#done);
  }

  #Replay(from: Step[], to: Step[]): JsonNode | undefined {
    this.EndStep();
    const step = from.pop();
    if (!step) return undefined;
    for (const [node, fields] of step) step.set(node, Exchange(node, fields));
    to.push(step);
    return step.keys().next().value;
  }
}

const NamesOf = (fields: Partial<JsonNode>) => Object.keys(fields) as (keyof JsonNode)[];

const Has = (node: JsonNode, fields: Partial<JsonNode>): boolean =>
  NamesOf(fields).every((name) => node[name] === fields[name]);

/** Gives a node new fields, and returns the old ones. */
function Exchange(node: JsonNode, fields: Partial<JsonNode>): Partial<JsonNode> {
  const old = Object.fromEntries(NamesOf(fields).map((name) => [name, node[name]]));
  Object.assign(node, fields);
  if (fields.Children) node.Renumber();
  return old;
}

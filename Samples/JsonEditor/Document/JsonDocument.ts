import { MutableValue } from "lithium-ts/Runtime";
import { Decode, Encode, Utf8, type IEncoding } from "../../Shared/Encoding";
import { Formatter } from "./Formatter";
import { History } from "./History";
import { CountKey, JsonNode, type Kind } from "./JsonNode";
import { Parse } from "./Parse";
import { Write } from "./Write";

const EmptyValues: Record<Kind, string> = {
  object: "",
  array: "",
  string: '""',
  number: "0",
  boolean: "false",
  null: "null",
};

export const IsJsonNumber = (text: string): boolean => /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text);

/** A JSON file that is being edited. Whatever no edit touches is written back exactly as it was read. */
export class JsonDocument {
  // One tracked value stands for all the nodes. They can then be plain objects, of which a file may have millions.
  readonly #version = new MutableValue(0);
  readonly #history = new History();
  readonly #nodes: JsonNode[];
  readonly #formatter: Formatter;

  /** Throws, naming the place and the cause, if the text is no JSON. */
  constructor(
    readonly Name: string,
    text: string,
    readonly Encoding: IEncoding = Utf8,
  ) {
    this.#nodes = Parse(text);
    this.#formatter = new Formatter(text, this.#nodes, this.#history);
  }

  static FromBytes(name: string, bytes: Uint8Array): JsonDocument {
    const { text, encoding } = Decode(bytes);
    return new JsonDocument(name, text, encoding);
  }

  /** Goes up at each change. A body that reads it, or any of the next four, follows the document. */
  get Version(): number {
    return this.#version.Value;
  }

  get Root(): JsonNode {
    return this.#Tracked(this.#nodes[0]!);
  }

  get IsModified(): boolean {
    return this.#Tracked(this.#history.IsModified);
  }

  get CanUndo(): boolean {
    return this.#Tracked(this.#history.CanUndo);
  }

  get CanRedo(): boolean {
    return this.#Tracked(this.#history.CanRedo);
  }

  get LineEnd(): string {
    return this.#formatter.LineEnd;
  }

  /** The node with an id, unless it has been deleted. */
  Find(id: number): JsonNode | undefined {
    const node = this.#Tracked(this.#nodes[id]);
    return node?.Lineage.every((step) => !step.Parent || step.Parent.Children[step.Index] === step) ? node : undefined;
  }

  ToText(): string {
    return Write(this.Root, this.LineEnd);
  }

  ToBytes(): Uint8Array<ArrayBuffer> {
    return Encode(this.ToText(), this.Encoding);
  }

  MarkSaved(): void {
    this.#Edit(() => this.#history.MarkSaved());
  }

  /** Gives a value new JSON text of the same kind. The calls up to `Commit`, as in a drag, are one step to undo. */
  SetText(node: JsonNode, text: string): void {
    const original = this.#history.Before(node)?.Text;
    // A cancelled drag writes its first value back, which should be spelt as it was: 1.50, not 1.5.
    const isBack = original !== undefined && text === JSON.stringify(JSON.parse(original));
    this.#history.Change(node, { Text: isBack ? original : text });
    this.#version.Value++;
  }

  Commit(): void {
    this.#Edit(() => {});
  }

  /** Turns a value into another kind, and keeps what it says where the new kind can say it. */
  SetKind(node: JsonNode, kind: Kind): void {
    if (kind === node.Kind) return;
    const said = node.Kind === "null" ? "" : node.PlainText;
    const isKept = kind === "number" ? IsJsonNumber(said) : kind === "boolean" && said === "true";
    const Text = kind === "string" ? JSON.stringify(said) : isKept ? said : EmptyValues[kind];
    this.#Edit(() => this.#history.Change(node, { Kind: kind, Text, Children: [], Head: "", Tail: "" }));
  }

  /** Why a member cannot have a name, if it cannot. */
  CheckName(node: JsonNode, key: string): string | undefined {
    return key !== node.Key && CountKey(node.Parent!, key) ? `This object already has "${key}".` : undefined;
  }

  Rename(node: JsonNode, key: string): void {
    if (key === node.Key) return;
    this.#Edit(() => {
      this.#history.Change(node, { Key: key, KeyText: JSON.stringify(key) });
      this.#history.Change(node.Parent!, { Children: [...node.Parent!.Children] });
    });
  }

  /** Adds an empty value, in an object under a name that is free. */
  Add(parent: JsonNode, index: number, kind: Kind): JsonNode {
    const node = new JsonNode(this.#nodes.length, kind, EmptyValues[kind]);
    this.#nodes.push(node);
    if (parent.Kind === "object") {
      node.Key = "name";
      for (let count = 2; CountKey(parent, node.Key); count++) node.Key = `name${count}`;
      node.KeyText = JSON.stringify(node.Key);
      node.Colon = this.#formatter.Colon;
    }
    this.#Edit(() => this.#formatter.Insert(node, parent, index));
    return node;
  }

  /** Deletes a value, with the comments above and beside it. */
  Delete(node: JsonNode): void {
    this.#Edit(() => this.#formatter.Remove(node));
  }

  /** An element can go to any array, and a member to any object that lacks its name. Nothing goes into itself. */
  CanMove(node: JsonNode, parent: JsonNode): boolean {
    if (parent === node.Parent) return true;
    if (parent.Kind !== node.Parent?.Kind || parent.Lineage.includes(node)) return false;
    return !node.HasKey || !CountKey(parent, node.Key);
  }

  /** Moves a node so that it ends at `index`. */
  Move(node: JsonNode, parent: JsonNode, index: number): void {
    this.#Edit(() => {
      if (parent === node.Parent) return this.#formatter.Reorder(node, index);
      this.#formatter.Remove(node);
      this.#formatter.Insert(node, parent, index);
    });
  }

  /** Returns the node where the change is to be seen. */
  Undo(): JsonNode | undefined {
    return this.#Edit(() => this.#history.Undo());
  }

  Redo(): JsonNode | undefined {
    return this.#Edit(() => this.#history.Redo());
  }

  /** Makes one step of an edit, and renders what follows the document. */
  #Edit<T>(edit: () => T): T {
    this.#history.EndStep();
    const result = edit();
    this.#history.EndStep();
    this.#version.Value++;
    return result;
  }

  #Tracked<T>(value: T): T {
    void this.#version.Value;
    return value;
  }
}

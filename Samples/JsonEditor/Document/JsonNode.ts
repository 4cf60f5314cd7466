export type Kind = "object" | "array" | "string" | "number" | "boolean" | "null";

const NoChildren: readonly JsonNode[] = [];

/**
 * A value, with every character around it. In the file its parts stand in this order:
 *
 *     Space Comments KeyText Colon value BeforeComma , Remark
 *
 * The value is `Text`, or for an object or array `{ Head children Tail }`. Writing the parts out gives the file back.
 */
export class JsonNode {
  Parent: JsonNode | undefined = undefined;
  Index = 0;
  /** The white space before it. */
  Space = "";
  /** The comments before it, with the white space after them. */
  Comments = "";
  Key = "";
  /** The key as written, with its quotes and escapes. It is empty outside an object. */
  KeyText = "";
  Colon = "";
  BeforeComma = "";
  /** The rest of its last line. */
  Remark = "";
  /** The rest of the opening bracket's line. */
  Head = "";
  /** An edit replaces the array, so the array's identity can key a cache. */
  Children = NoChildren;
  HasTrailingComma = false;
  /** What stands before the closing bracket. */
  Tail = "";

  constructor(
    readonly Id: number,
    public Kind: Kind,
    /** A string, number, boolean or null as written. It is never rounded to a JavaScript number. */
    public Text: string,
  ) {}

  get IsContainer(): boolean {
    return this.Kind === "object" || this.Kind === "array";
  }

  get HasKey(): boolean {
    return this.Parent?.Kind === "object";
  }

  /** The value as a person reads it: a string has no quotes or escapes. */
  get PlainText(): string {
    if (this.Kind !== "string") return this.Text;
    return this.Text.includes("\\") ? (JSON.parse(this.Text) as string) : this.Text.slice(1, -1);
  }

  /** Its ancestors from the root down, and then itself. */
  get Lineage(): JsonNode[] {
    const nodes: JsonNode[] = [this];
    for (let node = this.Parent; node; node = node.Parent) nodes.push(node);
    return nodes.reverse();
  }

  /** Such as `$.levels[0].name`. */
  get Path(): string {
    const Step = ({ HasKey, Key, Index }: JsonNode): string =>
      HasKey && /^[a-z_$][\w$]*$/i.test(Key) ? `.${Key}` : `[${JSON.stringify(HasKey ? Key : Index)}]`;
    return `$${this.Lineage.slice(1).map(Step).join("")}`;
  }

  /** Visits it and all that is in it, in the order of the file. */
  Walk(visit: (node: JsonNode) => void): void {
    visit(this);
    for (const child of this.Children) child.Walk(visit);
  }

  /** Tells each child where it now is. */
  Renumber(): void {
    this.Children.forEach((child, index) => {
      child.Parent = this;
      child.Index = index;
    });
  }
}

const keyCounts = new WeakMap<readonly JsonNode[], Map<string, number>>();

/** How often an object has a key. JSON allows a key twice, though most programs read only the last. */
export function CountKey({ Children }: JsonNode, key: string): number {
  let counts = keyCounts.get(Children);
  if (!counts) {
    keyCounts.set(Children, (counts = new Map<string, number>()));
    for (const { Key } of Children) counts.set(Key, (counts.get(Key) ?? 0) + 1);
  }
  return counts.get(key) ?? 0;
}

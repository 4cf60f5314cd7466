import type { JsonNode } from "./JsonNode";

/** The text of a document. `lineEnd` is used only where an edit has put something behind a comment. */
export function Write(root: JsonNode, lineEnd: string): string {
  const parts = [root.Space, root.Comments];

  /** Ends a line with `rest`, and goes on with `next`, which a `//` comment must not swallow. */
  const Continue = (rest: string, next: string): string =>
    rest.includes("//") && !/^[\r\n]/.test(next) ? rest + lineEnd + next : rest + next;

  const WriteValue = (node: JsonNode): void => {
    if (!node.IsContainer) return void parts.push(node.Text);
    const last = node.Children.at(-1);
    let comma = node.Kind === "object" ? "{" : "[";
    let rest = node.Head;
    for (const child of node.Children) {
      parts.push(comma + Continue(rest, child.Space) + child.Comments + child.KeyText + child.Colon);
      WriteValue(child);
      comma = child.BeforeComma + (child !== last || node.HasTrailingComma ? "," : "");
      rest = child.Remark;
    }
    parts.push(comma + Continue(rest, node.Tail) + (node.Kind === "object" ? "}" : "]"));
  };

  WriteValue(root);
  return parts.join("") + root.Remark;
}

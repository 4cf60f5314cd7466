import { printParseErrorCode, visit } from "jsonc-parser";
import { JsonNode, type Kind } from "./JsonNode";
import { DescribePosition } from "../../Shared/Position";

/** Parsing and writing are recursive, and this is well within any browser's stack. */
const MaxDepth = 1000;

/** White space and comments, up to a line break that is in no comment. */
const RestOfLine = /^(?:[ \t]|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:\/\/[^\r\n]*)?(?=[\r\n])/;

const Problems: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: "This is no JSON number",
  UnexpectedEndOfNumber: "This number is not finished",
  PropertyNameExpected: "A name in double quotes is missing",
  ValueExpected: "A value is missing",
  ColonExpected: "A colon is missing",
  CommaExpected: "A comma is missing",
  CloseBraceExpected: "A closing } is missing",
  CloseBracketExpected: "A closing ] is missing",
  EndOfFileExpected: "A JSON file holds one value, but more follows",
  UnexpectedEndOfComment: "This comment is never closed",
  UnexpectedEndOfString: "This string is not closed on its line",
  InvalidUnicode: "This string has a \\u without four hex digits",
  InvalidEscapeCharacter: "This string has a backslash that must be written \\\\",
  InvalidCharacter: "This string has a tab or other control character that must be escaped",
};

/**
 * Reads JSON, with or without comments and trailing commas. Returns every node, at the index of its id: the root is
 * the first, and its `Remark` is the rest of the file. Throws at the first fault, with its line and column.
 */
export function Parse(text: string): JsonNode[] {
  if (!text.trim()) throw new Error("The file is empty.");
  const nodes: JsonNode[] = [];
  const open: { node: JsonNode; children: JsonNode[] }[] = [];
  /** The member whose key has been read, and whose value comes next. */
  let member: JsonNode | undefined;
  let isAfterComma = false;
  let position = 0;

  const Fail = (offset: number, problem: string): never => {
    throw new Error(`At ${DescribePosition(text, offset)}: ${problem}.`);
  };

  /** Moves past a token, and returns what stood before it. */
  const Pass = (offset: number, length: number): string => {
    const gap = text.slice(position, offset);
    position = offset + length;
    return gap;
  };

  /** As `Pass`, but leaves the rest of a line to what began it. */
  const PassLine = (offset: number, length: number): string => {
    const gap = Pass(offset, length);
    const parent = open.at(-1);
    const rest = parent && gap && RestOfLine.exec(gap)?.[0];
    if (!rest) return gap;
    const previous = parent.children.at(-1);
    if (previous) previous.Remark = rest;
    else parent.node.Head = rest;
    return gap.slice(rest.length);
  };

  const Begin = (offset: number, length: number): JsonNode => {
    const node = new JsonNode(nodes.length, "null", "");
    const gap = PassLine(offset, length);
    const comment = gap.indexOf("/");
    node.Space = comment < 0 ? gap : gap.slice(0, comment);
    if (comment >= 0) node.Comments = gap.slice(comment);
    nodes.push(node);
    open.at(-1)?.children.push(node);
    isAfterComma = false;
    return node;
  };

  const BeginValue = (kind: Kind, offset: number, length: number): JsonNode => {
    const node = member ?? Begin(offset, length);
    if (member) member.Colon = Pass(offset, length);
    member = undefined;
    node.Kind = kind;
    return node;
  };

  const Open = (kind: Kind, offset: number): void => {
    if (open.length === MaxDepth)
      Fail(offset, `Values are nested over ${MaxDepth} deep, which this editor cannot show`);
    open.push({ node: BeginValue(kind, offset, 1), children: [] });
  };

  const Close = (offset: number): void => {
    const tail = PassLine(offset, 1);
    const { node, children } = open.pop()!;
    node.Tail = tail;
    node.HasTrailingComma = isAfterComma;
    node.Children = children;
    node.Renumber();
    isAfterComma = false;
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => Open("object", offset),
      onArrayBegin: (offset) => Open("array", offset),
      onObjectEnd: Close,
      onArrayEnd: Close,
      onObjectProperty(key, offset, length) {
        member = Begin(offset, length);
        member.Key = key;
        member.KeyText = text.slice(offset, position);
      },
      onLiteralValue(value: unknown, offset, length) {
        const node = BeginValue(value === null ? "null" : (typeof value as Kind), offset, length);
        node.Text = text.slice(offset, position);
      },
      onSeparator(separator, offset) {
        if (separator !== ",") return;
        open.at(-1)!.children.at(-1)!.BeforeComma = Pass(offset, 1);
        isAfterComma = true;
      },
      onError(code, offset, length) {
        Fail(offset, Problems[printParseErrorCode(code)] ?? DescribeSymbol(text.slice(offset, offset + length)));
      },
    },
    { allowTrailingComma: true },
  );
  nodes[0]!.Remark = text.slice(position);
  return nodes;
}

function DescribeSymbol(symbol: string): string {
  const unseen = /[\p{C}\p{Z}]/u.exec(symbol)?.[0].codePointAt(0);
  if (unseen !== undefined) {
    return `The invisible character U+${unseen.toString(16).toUpperCase().padStart(4, "0")} is not allowed here`;
  }
  if (/^(-|NaN|Infinity)$/.test(symbol)) return `${symbol} is no JSON number. Write digits, or null`;
  if (symbol.startsWith("```")) return "This is a Markdown code fence. Remove the lines that start with ```";
  return `${symbol.slice(0, 40)} is not JSON. Names and text need straight double quotes`;
}

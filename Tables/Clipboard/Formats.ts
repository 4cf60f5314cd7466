// Cells on the clipboard. Spreadsheets read the HTML, which can say that `007` is text, and all else reads the tabbed
// text. Both are guarded against formulas, so the HTML also carries the cells as they are, for our own tables.
import type { IPropertyCopy } from "../../Editor";
import { GuardFormula } from "./Guard";

export type Block = readonly (readonly IPropertyCopy[])[];

/** A cell that is copied. */
export interface ICopied extends IPropertyCopy {
  /** Whether a spreadsheet may read it as a number or a truth value. */
  readonly isValue: boolean;
}

/** As Excel and LibreOffice each mark a cell as text. */
const AsText = ` style='mso-number-format:"\\@";white-space:pre-wrap' sdnum="1033;0;@"`;

const Quoted = (text: string): string => (/[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

const Escaped = (text: string): string =>
  text
    .replace(/[&<>"]| (?= )|(?<= ) /g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/\r\n?|\n/g, `<br style="mso-data-placement:same-cell">`);

export function WriteCells(data: DataTransfer, rows: readonly (readonly ICopied[])[]): void {
  const Line = (cells: readonly ICopied[]): string => cells.map(({ Text }) => Quoted(GuardFormula(Text))).join("\t");
  const Cell = ({ Text, isValue }: ICopied): string =>
    `<td${isValue ? "" : AsText}>${Escaped(GuardFormula(Text))}</td>`;
  const exact = JSON.stringify(rows.map((cells) => cells.map(({ Text, Data }) => (Data ? [Text, Data] : [Text]))));
  const body = rows.map((cells) => `<tr>${cells.map(Cell).join("")}</tr>`).join("");
  // A reader drops the last line break, which would take an empty last row with it.
  const lines = rows.map(Line);
  data.setData("text/plain", lines.join("\n") + (lines.at(-1) ? "" : "\n"));
  data.setData(
    "text/html",
    `<meta charset="utf-8"><table data-lithium-cells="${encodeURIComponent(exact)}">${body}</table>`,
  );
}

/** The cells on the clipboard, or nothing if it holds no text. */
export function ReadCells(data: DataTransfer): Block | undefined {
  const text = data.getData("text/plain");
  const html = data.getData("text/html");
  if (text && /<meta name="generator" content="LibreOffice/i.test(html)) return ReadLibreOffice(text, html);
  return ReadExact(html) ?? (text ? SplitCells(text) : undefined);
}

/** The cells of a copy from one of our tables. */
export function ReadExact(html: string): Block | undefined {
  const [, encoded] = /<table[^>]* data-lithium-cells="([^"]*)"/.exec(html) ?? [];
  try {
    const rows = JSON.parse(decodeURIComponent(encoded ?? "")) as [unknown, unknown][][];
    const block = rows.map((cells) =>
      cells.map(([text, data]) => ({ Text: `${text}`, Data: data ? `${data}` : undefined })),
    );
    return block.length && block.every((cells) => cells.length) ? block : undefined;
  } catch {
    return undefined;
  }
}

/** LibreOffice quotes nothing, and writes a cell's tabs and line breaks as spaces. Only its HTML has them. */
function ReadLibreOffice(text: string, html: string): Block {
  const signs: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&", "<br>": "\n" };
  const TextIn = (cell: string): string => cell.replace(/<[^>]*>|&\w+;/g, (mark) => signs[mark] ?? "");
  const rows = html
    .split(/<tr\b/)
    .slice(1)
    .map((row) => Array.from(row.matchAll(/<td[^>]*>(.*?)<\/td>/gs), ([, cell]) => cell!));
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  return lines.map((line, down) =>
    line.split("\t").map((plain, along) => {
      const full = TextIn(rows[down]?.[along] ?? "");
      // In a cell of several lines, it writes a tab as U+0001.
      return { Text: (full.replace(/[\t\n]/g, " ") === plain ? full : plain).replaceAll("\u0001", "\t") };
    }),
  );
}

/** Reads tabbed text. A spreadsheet puts quotes only around a cell that needs them, so any others belong to the text. */
function SplitCells(text: string): Block {
  const rows: IPropertyCopy[][] = [[]];
  const separator = /\t|\r\n?|\n|$/g;
  for (let at = 0; at <= text.length;) {
    const closing = text[at] === '"' ? ClosingQuote(text, at) : -1;
    const inner = text.slice(at + 1, Math.max(closing, 0));
    const isQuoted = /[\t\r\n"]/.test(inner);
    separator.lastIndex = isQuoted ? closing : at;
    const { 0: end, index } = separator.exec(text)!;
    rows
      .at(-1)!
      .push({ Text: isQuoted ? inner.replaceAll('""', '"').replaceAll("\r\n", "\n") : text.slice(at, index) });
    at = index + (end.length || 1);
    // The line break that ends a spreadsheet's copy begins no row.
    if (end !== "\t" && at >= text.length) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

/** Where the quote is that ends a cell, or -1 if the one that begins it is no such pair's. */
function ClosingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && /^[\t\r\n]?$/.test(text.charAt(at + 1)) ? at : -1;
}

/** Where an offset lies in a text, as an editor counts: `line 3, column 14`. */
export function DescribePosition(text: string, offset: number): string {
  const line = LineAt(text, offset);
  return `line ${line}, column ${offset - StartOfLine(text, line) + 1}`;
}

/** The line that an offset lies in. The first is 1. */
export function LineAt(text: string, offset: number): number {
  let line = 1;
  for (const start of LaterLineStarts(text)) {
    if (start > offset) break;
    line++;
  }
  return line;
}

/** The offset at which a line starts, or the text's length if it has fewer lines. */
export function StartOfLine(text: string, line: number): number {
  if (line <= 1) return 0;
  for (const start of LaterLineStarts(text)) if (--line === 1) return start;
  return text.length;
}

function* LaterLineStarts(text: string): Generator<number> {
  const lineEnd = /\r\n|\r|\n/g;
  while (lineEnd.test(text)) yield lineEnd.lastIndex;
}

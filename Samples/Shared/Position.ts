/** Where an offset lies in a text, as an editor counts: `line 3, column 14`. */
export function DescribePosition(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

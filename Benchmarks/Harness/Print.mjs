/** Prints rows of text as a Markdown table. The first row is the heading; the first column is aligned left. */
export function PrintTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : ":".padStart(width, "-")));
  const Pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  const lines = [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(Pad).join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

/** Shows what is running on a terminal's last line. An empty text clears it. */
export function PrintProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** Three significant digits, or more for a number of 1,000 or above. */
export const Figure = (value) => (value >= 999.5 ? value.toFixed(0) : value.toPrecision(3));

/** Bytes as kilobytes of 1,000 bytes. */
export const Kilobytes = (bytes, digits = 2) => (bytes / 1000).toFixed(digits);

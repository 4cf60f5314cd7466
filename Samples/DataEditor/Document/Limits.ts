// What is refused, and why. Each message follows the words "… was not opened."

const Megabyte = 1024 * 1024;

/** An open file takes several times its size in memory, and a browser ends a page that takes too much. */
export const Limits = { megabytes: 100, rows: 3_000_000, columns: 5_000 };

/** Needs only the size, so a file that is too large is never read. */
export function CheckSize(size: number): void {
  if (size <= Limits.megabytes * Megabyte) return;
  const megabytes = Math.ceil(size / Megabyte).toLocaleString();
  throw new Error(`It is ${megabytes} MB, and the limit is ${Limits.megabytes} MB. Split it into smaller files.`);
}

export function CheckCounts(rows: number, columns: number): void {
  const what = rows > Limits.rows ? "rows" : columns > Limits.columns ? "columns" : undefined;
  if (what) throw new Error(`It has more than ${Limits[what].toLocaleString()} ${what}, which is the limit.`);
}

const OtherKinds: [start: string, advice: string][] = [
  ["PK\x03\x04", "It is a workbook or a zip archive. Save the sheet as CSV, or unpack the archive."],
  ["\xd0\xcf\x11\xe0", "It is an Excel workbook. Save the sheet as CSV."],
  ["\x1f\x8b", "It is compressed with gzip. Unpack it first."],
  ["%PDF-", "It is a PDF document, and not a CSV or TSV file."],
  ["version https://git-lfs", "It is a Git LFS pointer. Run git lfs pull."],
];

export function CheckKind(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 32));
  const advice = OtherKinds.find(([start]) => head.startsWith(start))?.[1];
  if (advice) throw new Error(advice);
}

export function CheckText(text: string): void {
  if (!/\S/.test(text)) throw new Error("It is empty.");
  const head = text.slice(0, 4096);
  if (/^\s*(\[\s*)?\{\s*"[^"]*"\s*:/.test(head)) throw new Error("It is JSON, and not a CSV or TSV file.");
  // Some exports fill their cells up with NUL, and terminals leave escapes. Other control characters mean binary data.
  const controls = [...head].filter((character) => character < " " && !"\0\t\n\r\x1b".includes(character));
  if (controls.length > 2 && controls.length > head.length / 50) throw new Error("It is not text.");
}

import { DescribePosition } from "./Position";

export interface IEncoding {
  readonly name: "UTF-8" | "UTF-16LE" | "UTF-16BE";
  readonly hasByteOrderMark: boolean;
}

export const Utf8: IEncoding = { name: "UTF-8", hasByteOrderMark: false };

const ByteOrderMark = "\uFEFF";

/** Reads a file's text, such that `Encode` gives the same bytes back. Throws if it would not. */
export function Decode(bytes: Uint8Array): { text: string; encoding: IEncoding } {
  const name = Detect(bytes);
  let text: string;
  try {
    text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new Error(DescribeDamage(bytes, name), { cause });
  }
  const hasByteOrderMark = text.startsWith(ByteOrderMark);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: { name, hasByteOrderMark } };
}

export function Encode(text: string, { name, hasByteOrderMark }: IEncoding): Uint8Array<ArrayBuffer> {
  if (hasByteOrderMark) text = ByteOrderMark + text;
  if (name === "UTF-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), name === "UTF-16LE");
  return new Uint8Array(view.buffer);
}

/** JSON starts with an ASCII character, so where there is no byte-order mark, the zero bytes tell. */
function Detect([first, second, third, fourth]: Uint8Array): IEncoding["name"] {
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if ((first === 0 && second === 0) || (isLittleEndian && third === 0 && fourth === 0)) {
    throw new Error("It is UTF-32, or not text at all. Save it as UTF-8 or UTF-16, and open it again.");
  }
  if (isLittleEndian) return "UTF-16LE";
  return (first === 0xfe && second === 0xff) || first === 0 ? "UTF-16BE" : "UTF-8";
}

function DescribeDamage(bytes: Uint8Array, name: IEncoding["name"]): string {
  // A lenient decoder puts U+FFFD for what it cannot read, so the first byte that does not come back is in the fault.
  const lenient = new TextDecoder(name, { ignoreBOM: true }).decode(bytes);
  const offset = Encode(lenient, { name, hasByteOrderMark: false }).findIndex((byte, i) => byte !== bytes[i]);
  const before = new TextDecoder(name).decode(bytes.subarray(0, offset), { stream: true });
  const advice =
    name === "UTF-8"
      ? "The file may be in an older encoding, such as Windows-1252. Save it as UTF-8, and open it again."
      : "The file is damaged, or was cut short.";
  return `The bytes at ${DescribePosition(before, before.length)} are not valid ${name}. ${advice}`;
}

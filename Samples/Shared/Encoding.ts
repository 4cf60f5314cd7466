import { DescribePosition } from "./Position";

/** The older encodings, which have one byte for each character, and what each was made for. */
export const CodePages = {
  "Windows-1252": "Western European",
  "Windows-1250": "Central European",
  "Windows-1251": "Cyrillic",
  "Windows-1253": "Greek",
  "Windows-1254": "Turkish",
  "Windows-1255": "Hebrew",
  "Windows-1256": "Arabic",
  "Windows-1257": "Baltic",
  Macintosh: "Western European",
};

export type EncodingName = "UTF-8" | "UTF-16LE" | "UTF-16BE" | keyof typeof CodePages;

export interface IEncoding {
  readonly name: EncodingName;
  readonly hasByteOrderMark: boolean;
}

export interface IDecodeOptions {
  /** By default, the bytes tell whether they are UTF-8 or UTF-16. */
  name?: EncodingName;
  /** Is tried where they seem to be UTF-8 and are not. */
  fallback?: EncodingName;
}

export const Utf8: IEncoding = { name: "UTF-8", hasByteOrderMark: false };

const ByteOrderMark = "\uFEFF";

/** Reads a file's text, such that `Encode` gives the same bytes back. Throws if it would not. */
export function Decode(bytes: Uint8Array, options: IDecodeOptions = {}): { text: string; encoding: IEncoding } {
  const name = options.name ?? Detect(bytes);
  let text: string;
  try {
    text = TextOf(bytes, name, true);
  } catch (cause) {
    if (options.fallback && !options.name && name === "UTF-8") return Decode(bytes, { name: options.fallback });
    throw new Error(DescribeDamage(bytes, name), { cause });
  }
  const hasByteOrderMark = text.startsWith(ByteOrderMark);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: { name, hasByteOrderMark } };
}

/** A code page writes a zero for a character that it lacks, so ask `FindMissing` about text that a user typed. */
export function Encode(text: string, { name, hasByteOrderMark }: IEncoding): Uint8Array<ArrayBuffer> {
  if (hasByteOrderMark) text = ByteOrderMark + text;
  if (name === "UTF-8") return new TextEncoder().encode(text);
  if (name in CodePages) return EncodeCodePage(text, name);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), name === "UTF-16LE");
  return new Uint8Array(view.buffer);
}

/** The first character of a text that an encoding cannot hold. */
export function FindMissing(text: string, name: EncodingName): string | undefined {
  if (!(name in CodePages)) return undefined;
  return [...text].find((character) => character === "\uFFFD" || !CharactersOf(name).includes(character));
}

function TextOf(bytes: Uint8Array, name: EncodingName, fatal = false): string {
  // Some versions of Node misread Windows-1252 unless it comes as a stream. A code page holds no byte back.
  return new TextDecoder(name, { fatal, ignoreBOM: true }).decode(bytes, { stream: name in CodePages });
}

const characters: Partial<Record<EncodingName, string>> = {};

/** The 256 characters of a code page, in the order of their bytes. */
function CharactersOf(name: EncodingName): string {
  return (characters[name] ??= TextOf(Uint8Array.from(Array(256).keys()), name));
}

/** The platform encodes only UTF-8, so this turns its decoder around. */
function EncodeCodePage(text: string, name: EncodingName): Uint8Array<ArrayBuffer> {
  const byteOf = new Uint8Array(0xfffd);
  [...CharactersOf(name)].forEach((character, byte) => (byteOf[character.charCodeAt(0)] = byte));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = byteOf[text.charCodeAt(i)] ?? 0;
  return bytes;
}

/** Where there is no byte-order mark, the zero byte of a first character or of a line end tells. */
function Detect(bytes: Uint8Array): EncodingName {
  const [first, second, third, fourth] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if ((first === 0 && second === 0) || (isLittleEndian && third === 0 && fourth === 0)) {
    throw new Error("It is UTF-32, or not text at all. Save it as UTF-8 or UTF-16, and open it again.");
  }
  if (isLittleEndian) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
  const lineEnd = bytes.indexOf(0x0a);
  if (lineEnd < 0 || bytes[lineEnd ^ 1] !== 0 || bytes.length % 2) return "UTF-8";
  return lineEnd % 2 ? "UTF-16BE" : "UTF-16LE";
}

function DescribeDamage(bytes: Uint8Array, name: EncodingName): string {
  // A lenient decoder puts U+FFFD for what it cannot read, so the first byte that does not come back is in the fault.
  const lenient = TextOf(bytes, name);
  const offset = Encode(lenient, { name, hasByteOrderMark: false }).findIndex((byte, i) => byte !== bytes[i]);
  const before = new TextDecoder(name).decode(bytes.subarray(0, offset), { stream: true });
  const advice =
    name === "UTF-8"
      ? "The file may be in an older encoding, such as Windows-1252. Save it as UTF-8, and open it again."
      : name in CodePages
        ? "The file is in another encoding."
        : "The file is damaged, or was cut short.";
  return `The bytes at ${DescribePosition(before, before.length)} are not valid ${name}. ${advice}`;
}

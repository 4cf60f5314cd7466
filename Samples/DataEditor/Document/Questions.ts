// The questions about a file's bytes and quotes. Those about its separator, header and numbers are with their guesses.
import { Decode } from "../../Shared/Encoding";
import { LineAt } from "../../Shared/Position";
import { Quote, type Ask, type IDialect } from "./Format";
import { ReadSample, type IRecord } from "./Records";

/** Shows one word as each of the likely encodings reads it. */
export function AskForEncoding(bytes: Uint8Array, text: string, ask: Ask): void {
  const lenient = new TextDecoder().decode(bytes);
  if (IsMostlyUtf8(lenient)) {
    return ask(
      `The file seems to be UTF-8, but line ${LineAt(lenient, lenient.indexOf("\uFFFD"))} is not. So that no byte is lost, all of it is shown as Windows-1252. Once you have taken the odd characters out of that line, it can be read as UTF-8.`,
      { label: "Windows-1252", choices: { encoding: "Windows-1252" }, isShown: true },
      { label: "UTF-8", choices: { encoding: "UTF-8" } },
    );
  }
  const first = text.search(/[^\0-\x7f]/);
  // Many letters are the same in Central Europe, so a word with one that is not tells more.
  const central = Decode(bytes.subarray(first, first + 10_000), { name: "Windows-1250" }).text;
  const offset =
    first +
    Math.max(
      0,
      [...central].findIndex((letter, index) => letter !== text[first + index]),
    );
  const start = offset - /[^\s,;|"]*$/.exec(text.slice(Math.max(0, offset - 12), offset))![0].length;
  const word = bytes.subarray(start, offset + /^.[^\s,;|"]*/s.exec(text.slice(offset, offset + 12))![0].length);
  const answers = (["Windows-1252", "Windows-1250", "Windows-1251", "Macintosh"] as const).map((encoding, index) => ({
    label: `${Decode(word, { name: encoding }).text} (${encoding})`,
    choices: { encoding },
    isShown: index === 0,
  }));
  const line = LineAt(text, offset);
  ask(`The file is not UTF-8, and does not name its encoding. Which is right for line ${line}?`, ...answers);
}

/** A lenient decoder puts U+FFFD for what it cannot read. Text in a code page makes a valid character only by chance. */
function IsMostlyUtf8(lenient: string): boolean {
  const others = lenient.slice(0, 1_000_000).match(/[^\0-\x7f]/g) ?? [];
  return others.filter((character) => character === "\uFFFD").length * 2 < others.length;
}

/** `faulty` is the first record whose quotes break the rules, if they were read as quotes. */
export function AskAboutQuotes(
  text: string,
  top: number,
  dialect: IDialect,
  faulty: IRecord | undefined,
  ask: Ask,
): void {
  const { hasQuotes } = dialect;
  if (!hasQuotes) faulty = ReadSample(text, top, { ...dialect, hasQuotes: true }).find(({ fault }) => fault);
  if (!faulty) return;
  const what = faulty.fault === "MissingQuotes" ? "is never closed" : "closes in the middle of a cell";
  ask(
    `Line ${LineAt(text, faulty.start)}, ${Quote(text.slice(faulty.start, faulty.end))}, has a quote that ${what}. If quotes enclose cells, that may join several rows into one.`,
    { label: "Quotes enclose cells", choices: { hasQuotes: true }, isShown: hasQuotes },
    { label: "Quotes are plain text", choices: { hasQuotes: false }, isShown: !hasQuotes },
  );
}

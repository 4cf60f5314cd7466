import { IsPlain, MessageOf } from "../Objects/Keys";
import { FormatName, FormatVersion, PresetError, ReadNote, type INote } from "./Format";

/** A preset's text, or the bytes of its file in UTF-8 or UTF-16. */
export type PresetSource = string | ArrayBuffer | Uint8Array;

/** What a preset holds. */
export interface IPreset {
  readonly values: unknown;
  readonly notes: INote | undefined;
}

/** Reads a preset, and checks its encoding, syntax and version. */
export function ParsePreset(source: PresetSource): IPreset {
  const text = (typeof source === "string" ? CheckText(source) : Decode(source)).replace(/^\uFEFF+/, "");
  if (!text.trim()) throw new PresetError("The preset is empty.");
  const preset = ParseJson(text);
  if (!IsPlain(preset) || preset.format !== FormatName) throw new PresetError(WhyNoPreset(preset));
  const { version } = preset;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new PresetError('The preset has no valid "version". It must be a whole number, from 1.');
  }
  if (version > FormatVersion) {
    throw new PresetError(
      `The preset has version ${version}, and this app reads up to ${FormatVersion}. Open it with a newer one.`,
    );
  }
  if (!Object.hasOwn(preset, "values")) throw new PresetError('The preset has no "values".');
  return { values: preset.values, notes: ReadNote(preset.notes) };
}

/** JSON, also with the comments and trailing commas that an edit by hand leaves, or in a Markdown fence. */
function ParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Strings are matched only to be passed over. Blanks keep every position as it was, for the message.
    const Blank = (match: string): string => (match[0] === '"' ? match : match.replace(/[^\r\n]/g, " "));
    text = text.replace(/^\s*```\w*|```\s*$/g, Blank);
    text = text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, Blank);
    text = text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"|,(?<![[{,]\s*,)(?=\s*[\]}])/g, Blank);
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    // Some engines say where only by counting characters.
    const where = MessageOf(cause).replace(/position (\d+)$/, (_, index: string) => `line ${LineAt(text, +index)}`);
    throw new PresetError(`The preset is not valid JSON: ${where.replace(/\s+/g, " ")}. ${AdviceFor(text)}`, "", {
      cause,
    });
  }
}

function AdviceFor(brokenJson: string): string {
  const outsideStrings = brokenJson.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g, "");
  if (/[“”]/.test(outsideStrings)) return "Use straight quotes, not curly ones.";
  return /NaN|Infinity/.test(outsideStrings) ? "Put NaN and Infinity in quotes." : "Mend it there, or save it again.";
}

function WhyNoPreset(json: unknown): string {
  const { controllers, folders, children, binding } = Object(json) as Record<string, unknown>;
  const isTweakpane =
    IsPlain(binding) || (Array.isArray(children) && ["disabled", "hidden"].every((key) => key in (json as object)));
  const writer = IsPlain(controllers) && IsPlain(folders) ? "lil-gui" : isTweakpane && "Tweakpane";
  return writer
    ? `This file was saved by ${writer}, which keeps values by its own controls. Load it with ${writer}, and then save a preset.`
    : `This is JSON, but not a preset: it lacks "format": "${FormatName}". Open a file that this app has saved.`;
}

const LineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length;

const NotUnicode = (line: number, name: string): PresetError =>
  new PresetError(
    `Line ${line} of the preset is not valid ${name}. The file is damaged, or in an older encoding such as ` +
      "Windows-1252. Save it as UTF-8, and open it again.",
  );

/** `File.text()` reads everything as UTF-8, and leaves these traces where it was not. */
function CheckText(text: string): string {
  if (text.slice(0, 8).includes("\0")) {
    throw new PresetError("The preset is UTF-16 that was read as UTF-8, or is not text. Save it as UTF-8.");
  }
  if (text.startsWith("ï»¿")) throw new PresetError("The preset is UTF-8 that was read as Latin-1. Read it as UTF-8.");
  if (text.includes("\uFFFD")) throw NotUnicode(LineAt(text, text.indexOf("\uFFFD")), "UTF-8");
  return text;
}

function Decode(source: ArrayBuffer | Uint8Array): string {
  if (!ArrayBuffer.isView(source) && typeof source?.byteLength !== "number") {
    throw new TypeError("ImportPreset needs a preset's text or bytes. For a file, pass await file.arrayBuffer().");
  }
  const bytes = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  // JSON starts with an ASCII character, so where there is no byte-order mark, the zero bytes tell.
  const [first, second] = bytes;
  const name =
    (first === 0xff && second === 0xfe) || second === 0
      ? "UTF-16LE"
      : first === 0xfe || first === 0
        ? "UTF-16BE"
        : "UTF-8";
  const text = new TextDecoder(name).decode(bytes);
  if (text.slice(0, 8).includes("\0")) throw new PresetError("The preset is UTF-32, or not text. Save it as UTF-8.");
  try {
    return text.includes("\uFFFD") ? new TextDecoder(name, { fatal: true }).decode(bytes) : text;
  } catch {
    throw NotUnicode(LineAt(text, text.indexOf("\uFFFD")), name);
  }
}

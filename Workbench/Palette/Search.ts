// Finds commands by what is typed. fuzzysort matches and ranks; it is given texts that have lost their accents.
import type { ICommand } from "../../Commands";
import { Cache } from "../../Runtime";
import * as fuzzysort from "./Matcher";

/** A command, as it is listed and searched. */
export interface IEntry {
  readonly command: ICommand;
  readonly title: string;
  readonly prepared: Fuzzysort.Prepared;
}

export interface IMatch {
  readonly entry: IEntry;
  /** It holds only until the next search of the same entries. */
  readonly result?: Fuzzysort.Result;
}

/** Letters whose stroke or form Unicode does not count as an accent. */
const plainLetters: Record<string, string> = {
  ø: "o",
  Ø: "O",
  ł: "l",
  Ł: "L",
  đ: "d",
  Đ: "D",
  ı: "i",
  ς: "σ",
  ß: "ss",
};

/** One character without its accents. Marks that make another letter, as Japanese and Hindi have, stay. */
const FoldCharacter = (character: string): string =>
  plainLetters[character] ??
  character
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize();

/** It keeps the case, by which fuzzysort finds the words of "camelCase". */
const Fold = (text: string): string => text.replace(/[^ -~]/gu, FoldCharacter);

export const TitleOf = ({ Category, Label }: ICommand): string =>
  (Category ? `${Category}: ${Label}` : Label).normalize();

/** A state call: commands in the order of their titles, ready to be searched. Only a change of them costs much. */
export function UseEntries(commands: readonly ICommand[]): IEntry[] {
  const titles = commands.map(TitleOf);
  const order = Cache(() => Prepare(titles), titles.join("\n"));
  return order.map(({ index, title, prepared }) => ({ command: commands[index]!, title, prepared }));
}

function Prepare(titles: readonly string[]): (Omit<IEntry, "command"> & { index: number })[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const all = titles.map((title, index) => {
    const prepared = fuzzysort.prepare(Fold(title));
    // fuzzysort finds where words begin at a text's first match, which would slow the first keystroke.
    fuzzysort.single(prepared.target[0]!, prepared);
    return { index, title, prepared };
  });
  return all.sort((a, b) => compare(a.title, b.title));
}

/** The entries that match, best first. Recent ones, latest first, come before all but those that match far better. */
export function Search(entries: readonly IEntry[], query: string, recent: readonly string[] = []): IMatch[] {
  const text = Fold(query.normalize()).trim();
  const found: (IMatch & { rank: number })[] = [];
  let best = 0;
  for (const entry of entries) {
    const result = text ? fuzzysort.single(text, entry.prepared) : undefined;
    if (result === null) continue;
    const rank = result?.score ?? 0;
    best = Math.max(best, rank);
    found.push({ entry, result, rank });
  }
  const ages = new Map(recent.map((id, age) => [id, age]));
  for (const match of ages.size ? found : []) {
    const age = ages.get(match.entry.command.Id);
    // No score is above 1.
    if (age !== undefined && match.rank >= best / 2) match.rank = 2 + ages.size - age;
  }
  return found.sort((a, b) => b.rank - a.rank);
}

/** A title in runs, which are in turn unmatched and matched. The first may be empty. */
export function RunsOf({ entry, result }: IMatch): string[] {
  const indexes = new Set(result?.indexes);
  const runs = [""];
  let at = 0;
  // A mark stays with the character that it sits on.
  for (const character of entry.title.match(/[^]\p{M}*/gu) ?? []) {
    let isMatched = false;
    for (const end = at + Fold(character).length; at < end; at++) isMatched ||= indexes.has(at);
    if (isMatched === (runs.length % 2 === 1)) runs.push("");
    runs[runs.length - 1] += character;
  }
  return runs;
}

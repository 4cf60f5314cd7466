import { ProblemAt } from "./Format";
import type { Spot } from "./Spot";

/** Where a preset and an object did not meet, as paths such as `lights[2].power`. None of these stops an import. */
export interface IImportReport {
  /** In the preset, but not in the object. They were ignored. */
  readonly UnknownKeys: string[];
  /** In the object, but not in the preset. They keep their values. */
  readonly MissingKeys: string[];
  /** The preset has another value, but the object did not take it. */
  readonly ReadOnlyKeys: string[];
}

/** What `ImportPreset` returns. */
export interface IImportResult extends IImportReport {
  /** A sentence for each of those paths, and for each value that may not be what was saved, with what to do. */
  readonly Messages: string[];
}

export class Report {
  readonly unknown = new Set<string>();
  readonly missing = new Set<string>();
  /** By path: why the value was not taken. */
  readonly refused = new Map<string, string>();
  /** By path: why the value that was taken may be wrong. */
  readonly doubted = new Map<string, string>();

  Refuse(spot: Spot, problem = "it cannot be set, as it is frozen, derived or has no setter."): void {
    this.refused.set(spot.Path, problem);
  }

  /** The preset notes that something was there, but does not hold it. */
  Skipped(spot: Spot): void {
    this.Refuse(spot, `it was a ${spot.note?.type ?? "value"}, which a preset does not hold. Set it yourself.`);
  }

  Doubt(spot: Spot, problem: string): void {
    this.doubted.set(spot.Path, problem);
  }

  ToResult(): IImportResult {
    const Messages = (): string[] =>
      [
        ...this.refused,
        ...this.doubted,
        ...Array.from(
          this.unknown,
          (path) => [path, "it is not among the values that can be set, so it was ignored."] as const,
        ),
        ...Array.from(this.missing, (path) => [path, "the preset does not have it, so it keeps its value."] as const),
      ].map(([path, problem]) => ProblemAt(path, problem).Message);
    const lists = {
      UnknownKeys: [...this.unknown],
      MissingKeys: [...this.missing],
      ReadOnlyKeys: [...this.refused.keys()],
    };
    // Not enumerable, so that code which goes through the lists finds only paths.
    return Object.defineProperty(lists, "Messages", { get: Messages }) as IImportResult;
  }
}

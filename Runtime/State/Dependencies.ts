import { IsMutableValue, SourceOf, Track } from "../Values/Track";

/**
 * Reads dependencies, and lists what `SameItems` needs to compare them with another render's:
 * each dependency, then the version of each that is a mutable value.
 */
export function ReadDependencies(dependencies: readonly unknown[]): unknown[] {
  const snapshot = [...dependencies];
  for (const dependency of dependencies) {
    if (!IsMutableValue(dependency)) continue;
    Track(dependency);
    snapshot.push(SourceOf(dependency).Version());
  }
  return snapshot;
}

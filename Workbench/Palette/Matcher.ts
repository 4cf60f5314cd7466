// The one place that imports fuzzysort. The build puts a copy of it in this module: see `Embedded` in Scripts/Library.js.
import fuzzysort from "fuzzysort";

export const { prepare, single } = fuzzysort;

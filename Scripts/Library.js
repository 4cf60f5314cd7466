// The library's folders. The build, the package's exports, the test bundle and the floor check all read this list.
const fs = require("node:fs");
const path = require("node:path");

const Root = path.resolve(__dirname, "..");

/** Lowest floor first. A folder imports only from the floors below its own. */
const Floors = [
  ["Runtime"],
  ["Styling", "Utils", "Portals", "Async", "Server"],
  ["Common", "Commands"],
  ["Layout"],
  ["Fields"],
  ["Editor"],
  ["Workbench", "Tables", "Three"],
];

/** The floors inside `Runtime`, lowest first. Here an import of a type counts too. */
const RuntimeFloors = [
  ["Basics"],
  ["Values", "Descriptions"],
  ["Places"],
  ["Dom", "State"],
  ["Reconciling", "Input"],
  ["Kinds"],
  ["Mounting"],
  ["Hydration"],
  ["Seams"],
];

/** These are for use with an optional peer, and so are not in the root export or the one-file builds. */
const Integrations = ["Three"];

/**
 * Packages that the build copies into the module that imports them. fuzzysort is a UMD script: as a dependency it would
 * keep the ES modules from loading with no bundler, and would hand itself to a page's AMD loader.
 */
const Embedded = { fuzzysort: "Workbench/Palette/Matcher" };

/** The folders that have an `index.ts`. Each is a subpath of the package. */
function FindSubpaths() {
  return Floors.flat().filter((folder) => fs.existsSync(path.join(Root, folder, "index.ts")));
}

module.exports = { Root, Floors, RuntimeFloors, Integrations, Embedded, FindSubpaths };

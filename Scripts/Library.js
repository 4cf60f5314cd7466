// The library's folders. The build, the package's exports, the test bundle and the floor check all read this list.
const fs = require("node:fs");
const path = require("node:path");

const Root = path.resolve(__dirname, "..");

/** Lowest floor first. A folder imports only from the floors below its own. */
const Floors = [
  ["Runtime"],
  ["Styling", "Utils", "Portals", "Async", "Server"],
  ["Common"],
  ["Layout"],
  ["Fields"],
  ["Editor"],
];

/** The folders that have an `index.ts`. Each is a subpath of the package. */
function FindSubpaths() {
  return Floors.flat().filter((folder) => fs.existsSync(path.join(Root, folder, "index.ts")));
}

module.exports = { Root, Floors, FindSubpaths };

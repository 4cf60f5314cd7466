// `npm run floors`: which folder may import which.
const { dependencies, peerDependencies } = require("./package.json");
const { Floors, Integrations } = require("./Scripts/Library");

const AnyOf = (folders) => `^(${folders.join("|")})/`;
const Package = (name) => `(^|/)node_modules/${name}/`;
const Library = AnyOf(Floors.flat());
const RootIndex = "^index\\.ts$";
const Users = AnyOf(["Samples", "Tests", "Benchmarks"]);
const ByPackageName = "aliased-tsconfig-paths";

const rules = [
  ...Floors.map((floor, level) => ({
    name: `floor-${level}-imports-only-lower-floors`,
    from: { path: AnyOf(floor) },
    to: { path: AnyOf(Floors.slice(level).flat()), pathNot: "^$1/" },
  })),
  {
    name: "folders-meet-only-at-index-or-Runtime/Internal",
    from: { path: Library },
    to: { path: Library, pathNot: ["^$1/", "^\\w+/index\\.ts$", "^Runtime/Internal\\.ts$"] },
  },
  {
    name: "library-imports-only-itself-and-its-dependencies",
    from: { path: Library },
    to: { pathNot: [Library, ...Object.keys({ ...dependencies, ...peerDependencies }).map(Package)] },
  },
  {
    name: "only-integrations-name-a-peer",
    from: { path: Library, pathNot: AnyOf(Integrations) },
    to: { path: Object.keys(peerDependencies).map(Package) },
  },
  {
    name: "integrations-import-only-the-types-of-a-peer",
    from: { path: AnyOf(Integrations) },
    to: { path: Object.keys(peerDependencies).map(Package), dependencyTypesNot: ["type-only"] },
  },
  {
    name: "engine-depends-only-on-csstype",
    from: { path: "^Runtime/" },
    to: { path: "node_modules/", pathNot: Package("csstype") },
  },
  {
    name: "library-imports-itself-by-relative-path",
    from: { path: [Library, RootIndex] },
    to: { dependencyTypes: [ByPackageName] },
  },
  {
    name: "root-export-uses-only-folder-indexes",
    from: { path: RootIndex },
    to: { pathNot: `${Library}index\\.ts$` },
  },
  { name: "root-export-leaves-out-integrations", from: { path: RootIndex }, to: { path: AnyOf(Integrations) } },
  {
    name: "users-import-the-library-as-lithium-ts",
    from: { path: Users },
    to: { path: [Library, RootIndex], dependencyTypesNot: [ByPackageName] },
  },
  {
    name: "users-import-only-public-subpaths",
    from: { path: Users },
    to: { path: Library, pathNot: "^\\w+/index\\.ts$" },
  },
  {
    // The floors already rule out any cycle between folders. Inside one, `import type` breaks a cycle.
    name: "no-import-cycles",
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only", "type-import"] } },
  },
  { name: "every-import-resolves", from: {}, to: { couldNotResolve: true } },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(dist|coverage|Tests/Package/App)/" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
      mainFields: ["main", "types"],
    },
  },
};

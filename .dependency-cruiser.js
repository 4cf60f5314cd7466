// `npm run floors`: which folder may import which.
const { dependencies, peerDependencies } = require("./package.json");
const { devDependencies: peers } = require("./Benchmarks/package.json");
const { Embedded, Floors, Integrations, RuntimeFloors } = require("./Scripts/Library");

const AnyOf = (folders) => `^(${folders.join("|")})/`;
const Package = (name) => `(^|/)node_modules/${name}/`;
const Library = AnyOf(Floors.flat());
const RootIndex = "^index\\.ts$";
const Users = AnyOf(["Samples", "Tests", "Benchmarks"]);
const ByPackageName = "aliased-tsconfig-paths";

const InRuntime = (folders) => `^Runtime/(${folders.join("|")})/`;
const Seam = (name) => `^Runtime/Seams/${name}\\.ts$`;

const rules = [
  ...Floors.map((floor, level) => ({
    name: `floor-${level}-imports-only-lower-floors`,
    from: { path: AnyOf(floor) },
    to: { path: AnyOf(Floors.slice(level).flat()), pathNot: "^$1/" },
  })),
  ...RuntimeFloors.map((floor, level) => ({
    name: `runtime-floor-${level}-imports-only-lower-floors`,
    from: { path: InRuntime(floor) },
    to: { path: "^Runtime/", pathNot: ["^Runtime/$1/", InRuntime(RuntimeFloors.slice(0, level).flat())] },
  })),
  {
    name: "every-file-of-the-engine-is-on-a-floor",
    from: { path: "^Runtime/" },
    to: { path: "^Runtime/", pathNot: InRuntime(RuntimeFloors.flat()) },
  },
  { name: "no-cycles-in-the-engine-even-of-types", from: { path: "^Runtime/" }, to: { circular: true } },
  ...Object.entries({ Server: "^Server/", Debugger: "^Editor/Debugger/", Styles: "^Styling/" }).map(([name, user]) => ({
    name: `the-${name}-seam-has-one-user`,
    from: { pathNot: user },
    to: { path: Seam(name) },
  })),
  {
    name: "controls-use-only-the-public-api",
    from: {
      path: AnyOf(["Layout", "Fields", "Editor", "Workbench", "Tables", ...Integrations]),
      pathNot: "^Editor/Debugger/",
    },
    to: { path: Seam("\\w+") },
  },
  {
    name: "folders-meet-only-at-an-index-or-a-seam",
    from: { path: Library },
    to: { path: Library, pathNot: ["^$1/", "^\\w+/index\\.ts$", Seam("\\w+")] },
  },
  {
    name: "library-imports-only-itself-and-its-dependencies",
    from: { path: Library },
    to: { pathNot: [Library, ...Object.keys({ ...dependencies, ...peerDependencies, ...Embedded }).map(Package)] },
  },
  ...Object.entries(Embedded).map(([name, module]) => ({
    name: `one-module-embeds-${name}`,
    from: { path: Library, pathNot: `^${module}\\.ts$` },
    to: { path: Package(name) },
  })),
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
  {
    // The benchmarks' peers are there only after `npm run bench`.
    name: "every-import-resolves",
    from: {},
    to: { couldNotResolve: true, pathNot: `^(${Object.keys(peers).join("|")})(/|$)` },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(dist|coverage|Tests/Package/App|Benchmarks/node_modules)/" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
      mainFields: ["main", "types"],
    },
  },
};

// Compiles the library, file by file, into dist/esm (for bundlers and browsers) and dist/cjs (for Node, with the types).
// Then bundles it into dist/lithium.js and dist/lithium.mjs, for pages with no toolchain.
// `--quick` is for an install, in which npm asks for two builds. It checks no types, and does nothing if dist/ was built
// from these very files.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { BundleEmbedding, BundleStandalone } = require("./Bundle");
const { Root, Embedded, FindSubpaths } = require("./Library");

const Dist = path.join(Root, "dist");
const isQuick = process.argv.includes("--quick");
const Stamp = path.join(Dist, "built-from");

/** A hash of all that a build depends on. */
function HashSources() {
  const inFolders = ["Scripts", ...FindSubpaths()].flatMap((folder) =>
    fs.readdirSync(path.join(Root, folder), { recursive: true }).map((name) => path.join(folder, name)),
  );
  const hash = createHash("sha256").update(`${ts.version} ${require("esbuild").version}`);
  for (const name of ["index.ts", "package.json", "tsconfig.json", ...inFolders.sort()]) {
    if (/\.(ts|js|json)$/.test(name)) hash.update(`\0${name}\0`).update(fs.readFileSync(path.join(Root, name)));
  }
  return hash.digest("hex");
}

function ReadCompilerOptions() {
  const { config } = ts.readConfigFile(path.join(Root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, Root);
  // Only a whole-program compile inlines `const enum`s. Without `paths`, the library cannot import itself by name.
  return {
    ...options,
    isolatedModules: false,
    noCheck: isQuick,
    paths: undefined,
    noEmit: false,
    rootDir: Root,
    newLine: ts.NewLineKind.LineFeed,
  };
}

/** Spells `"../Runtime"` as `"../Runtime/index.js"`: native ES modules know neither folders nor implied extensions. */
function AddExtensions(context) {
  return (file) => {
    const isSpecifier = (node, parent) =>
      parent.moduleSpecifier === node ||
      (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword);
    const complete = (specifier) => {
      const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
      const isFile = !namesFolder && fs.existsSync(path.resolve(path.dirname(file.fileName), `${specifier}.ts`));
      return isFile ? `${specifier}.js` : `${specifier.replace(/\/$/, "")}/index.js`;
    };
    const visit = (node, parent) =>
      ts.isStringLiteral(node) && node.text.startsWith(".") && isSpecifier(node, parent)
        ? context.factory.createStringLiteral(complete(node.text))
        : ts.visitEachChild(node, (child) => visit(child, node), context);
    return visit(file);
  };
}

/** Declares each optional member as `T | undefined`, which `exactOptionalPropertyTypes` needs to pass one on. */
function AllowUndefined(context) {
  const { factory } = context;
  const widen = (type) =>
    factory.createUnionTypeNode([type, factory.createKeywordTypeNode(ts.SyntaxKind.UndefinedKeyword)]);
  const visit = (node, parent) => {
    const visited = ts.visitEachChild(node, (child) => visit(child, node), context);
    const isMember = parent && (ts.isPropertySignature(parent) || ts.isMappedTypeNode(parent)) && parent.type === node;
    const isOptional = isMember && parent.questionToken && parent.questionToken.kind !== ts.SyntaxKind.MinusToken;
    return isOptional && node.kind !== ts.SyntaxKind.NeverKeyword ? widen(visited) : visited;
  };
  return (file) => visit(file);
}

/**
 * The entries of the `browser` condition only pass on the CommonJS ones, which is what a test runner needs. A bundler
 * also reads the `browser` field, which leads it from there to the ES modules, for `import` and `require` alike.
 * That takes this extra step, as the field does not apply to a path that comes straight from `exports`.
 */
function WriteBrowserEntries(keep) {
  const entries = ["index", ...FindSubpaths().map((name) => `${name}/index`)];
  for (const entry of entries) {
    const target = `${"../".repeat(entry.split("/").length)}cjs/${entry}.js`;
    for (const ending of ["mjs", "d.mts"])
      keep(path.join(Dist, "browser", `${entry}.${ending}`), `export * from "${target}";\n`);
    keep(path.join(Dist, "browser", `${entry}.js`), `module.exports = require("${target}");\n`);
  }
  const browser = Object.fromEntries(entries.map((entry) => [`./${entry}.js`, `../esm/${entry}.js`]));
  const manifest = { type: "commonjs", sideEffects: false, browser };
  keep(path.join(Dist, "cjs", "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

function Build() {
  const entries = [".", ...FindSubpaths()].map((folder) => path.join(Root, folder, "index.ts"));
  const options = ReadCompilerOptions();
  const output = new Map();
  const keep = (name, text) => output.set(name, text);

  const cjs = ts.createProgram(entries, {
    ...options,
    module: ts.ModuleKind.CommonJS,
    declaration: true,
    stripInternal: true,
    outDir: path.join(Dist, "cjs"),
  });
  const problems = [
    ...ts.getPreEmitDiagnostics(cjs),
    ...cjs.emit(undefined, keep, undefined, false, { afterDeclarations: [AllowUndefined] }).diagnostics,
  ];
  if (problems.length > 0) {
    const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => Root, getNewLine: () => "\n" };
    console.error(ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(problems), host));
    process.exit(1);
  }

  const esm = ts.createProgram(entries, { ...options, outDir: path.join(Dist, "esm") });
  esm.emit(undefined, keep, undefined, false, { after: [AddExtensions] });
  // Bundlers read `sideEffects` from the nearest package.json, so it is repeated here.
  keep(path.join(Dist, "esm", "package.json"), `{ "type": "module", "sideEffects": false }\n`);
  WriteBrowserEntries(keep);
  for (const [name, module] of Object.entries(Embedded)) {
    for (const format of ["cjs", "esm"])
      keep(path.join(Dist, format, `${module}.js`), BundleEmbedding(module, name, format));
  }

  fs.rmSync(Dist, { recursive: true, force: true });
  for (const [name, text] of output) {
    fs.mkdirSync(path.dirname(name), { recursive: true });
    fs.writeFileSync(name, text);
  }
  for (const [name, format] of Object.entries({ "lithium.js": "iife", "lithium.mjs": "esm" })) {
    fs.writeFileSync(path.join(Dist, name), BundleStandalone(path.join(Dist, "esm", "index.js"), format));
  }
  console.log(`Built ${output.size} files into dist/.`);
}

const sources = HashSources();
const isFresh = fs.existsSync(Stamp) && fs.readFileSync(Stamp, "utf8") === sources;
if (!isFresh || !isQuick) {
  Build();
  fs.writeFileSync(Stamp, sources);
}

// Bundles a sample or the whole library, in memory.
const fs = require("node:fs");
const esbuild = require("esbuild");
const { Root, FindSubpaths } = require("./Library");

/** `import text from "./File.ts?raw"` lets the gallery show the very code that it runs. */
const RawImports = {
  name: "raw",
  setup: (build) =>
    build.onLoad({ filter: /[\\/]Samples[\\/]/ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: fs.readFileSync(path), loader: "text" } : undefined,
    ),
};

async function Bundle(what, mode, options) {
  try {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: Root,
      bundle: true,
      write: false,
      format: "iife",
      target: "es2022",
      logLevel: "silent",
      define: { "process.env.NODE_ENV": JSON.stringify(mode) },
      ...options,
    });
    return outputFiles[0].text;
  } catch (error) {
    // eslint-disable-next-line preserve-caught-error -- The message says it all; Jest would print the cause at length.
    throw new Error(`${what} does not compile. ${error.message}`);
  }
}

/** A script that sets the global `Lithium` to the root export, with every subpath on it as a namespace. */
function BundleLibrary(mode = "development") {
  const namespaces = FindSubpaths().map((name) => `export * as ${name} from "./${name}";`);
  const contents = [`export * from "./index";`, ...namespaces].join("\n");
  return Bundle("The library", mode, { stdin: { contents, resolveDir: Root }, globalName: "Lithium" });
}

/** A script that runs the sample. */
function BundleSample(sample, mode = "development", options = {}) {
  return Bundle(`The sample ${sample.name}`, mode, { entryPoints: [sample.entry], plugins: [RawImports], ...options });
}

/** The whole library in one minified file: a script that sets the global `Lithium` ("iife"), or a module ("esm"). */
function BundleStandalone(entry, format) {
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [entry],
    absWorkingDir: Root,
    bundle: true,
    write: false,
    minify: true,
    format,
    globalName: format === "iife" ? "Lithium" : undefined,
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  return outputFiles[0].text;
}

/** A module of the library with a package's code and licence in it, as "esm" or "cjs". */
function BundleEmbedding(module, name, format) {
  const licence = fs.readFileSync(require.resolve(`${name}/LICENSE`), "utf8");
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [`${module}.ts`],
    absWorkingDir: Root,
    bundle: true,
    write: false,
    format,
    target: "es2022",
    // The output names its sources, and must be the same wherever node_modules lies.
    preserveSymlinks: true,
    define: { define: "undefined" },
    banner: { js: `/*! This file includes ${name}.\n\n${licence}*/` },
  });
  return outputFiles[0].text;
}

module.exports = { BundleEmbedding, BundleLibrary, BundleSample, BundleStandalone };

// Bundles a sample or the whole library from source, in memory, for the browser tests and for screenshots.
const esbuild = require("esbuild");
const { Root, FindSubpaths } = require("./Library");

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
function BundleSample(sample, mode = "development") {
  return Bundle(`The sample ${sample.name}`, mode, { entryPoints: [sample.entry] });
}

module.exports = { BundleLibrary, BundleSample };

import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { minify as Terse } from "terser";

const root = fileURLToPath(new URL("../..", import.meta.url));
const benchmarks = fileURLToPath(new URL("..", import.meta.url));

/** Finds "lithium-ts" as the repository's own package does: through its exports, in the built files. */
const Lithium = {
  name: "lithium",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^lithium-ts/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(benchmarks) ? bundler.resolve(path, { kind, resolveDir: root }) : undefined,
    ),
};

/** An esbuild plugin that passes an app's entry, and any JSX that it imports, through Babel with the given presets and plugins. */
const Babel = (file, compiler) => ({
  name: "babel",
  setup(bundler) {
    bundler.onLoad({ filter: /\.jsx?$/ }, async ({ path }) => {
      if (path !== file && !path.endsWith(".jsx")) return undefined;
      const { transformAsync } = await import("@babel/core");
      const settings = { ...compiler, filename: path, cwd: benchmarks, babelrc: false, configFile: false };
      return { contents: (await transformAsync(await readFile(path, "utf8"), settings)).code };
    });
  },
});

/**
 * Bundles an app as its author would for release. `entry` is a file URL; `compiler` holds its Babel settings, if any.
 * Returns the code, its sizes in bytes, and the bytes that each module adds, by path from the repository's root.
 */
export async function Bundle({ entry, compiler }, { minify = true, mode = "production" } = {}) {
  const file = fileURLToPath(entry);
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    minify,
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    jsx: "automatic",
    // The `paths` of tsconfig.json would lead to the source.
    tsconfigRaw: {},
    plugins: compiler ? [Lithium, Babel(file, compiler)] : [Lithium],
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  // Terser is what webpack and most release builds minify with, and it finds about 5% that esbuild does not.
  const code = minify
    ? (await Terse(outputFiles[0].text, { module: true, compress: { passes: 3 } })).code
    : outputFiles[0].text;
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ path, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0);
  return { code, bytes: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length, modules };
}

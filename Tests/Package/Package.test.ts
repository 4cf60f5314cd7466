import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { FindSubpaths, Integrations, Root } from "../../Scripts/Library";
import { InstallApp, MakeRepository, MakeTarball } from "./Install";
import { Run, RunTool } from "./Run";

const temp = fs.mkdtempSync(path.join(os.tmpdir(), "lithium-package-"));
const app = path.join(temp, "FromTarball");
const gitApp = path.join(temp, "FromGit");
const subpaths = FindSubpaths();
const inRoot = subpaths.filter((name) => !Integrations.includes(name));
let tarball: string;
let gitInstall: Promise<void>;

beforeAll(async () => {
  // By far the slowest step, since npm installs every tool to build the clone. It runs beside the other tests.
  gitInstall = MakeRepository(path.join(temp, "Repository")).then((url) => InstallApp(gitApp, url));
  gitInstall.catch(() => {});
  tarball = await MakeTarball(path.join(temp, "Source"));
  await InstallApp(app, tarball);
});

afterAll(async () => {
  await Promise.allSettled([gitInstall]);
  fs.rmSync(temp, { recursive: true, force: true });
});

function ReadInstalledFiles(folder: string): Record<string, string> {
  const installed = path.join(folder, "node_modules", "lithium-ts");
  const names = fs.readdirSync(installed, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => fs.statSync(path.join(installed, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(installed, name), "utf8")]));
}

test("publint finds nothing wrong", () => RunTool(temp, "publint", "run", tarball, "--strict"));

test("are-the-types-wrong finds nothing wrong", () => RunTool(temp, "attw", tarball, "--no-definitely-typed"));

test("the engine loads no other package", async () => {
  const script = `require("lithium-ts/Runtime"); JSON.stringify(Object.keys(require.cache))`;
  const loaded: string[] = JSON.parse(await Run(app, "node", "--print", script));
  expect(loaded.filter((file) => !file.includes(path.join("node_modules", "lithium-ts")))).toEqual([]);
});

test("in Node, import and require of every subpath share one runtime", () =>
  Run(app, "node", "OneRuntime.mjs", ...inRoot));

test("the engine's seams are not exported", async () => {
  const loading = Run(app, "node", "--eval", `require("lithium-ts/Runtime/Seams/Kinds")`);
  await expect(loading).rejects.toThrow("ERR_PACKAGE_PATH_NOT_EXPORTED");
});

test("both builds load with no bundler, and touch no DOM", () => Run(app, "node", "NoDom.mjs", ...subpaths));

test.each(["cjs", "esm"])(
  "the palette's matcher in the %s build works where there is an AMD loader",
  async (format) => {
    const script = `globalThis.define = Object.assign(() => {}, { amd: {} });
    const { single } = await import("./node_modules/lithium-ts/dist/${format}/Workbench/Palette/Matcher.js").then((all) => all.default ?? all);
    console.log(single("v", "Save").indexes.join());`;
    expect(await Run(app, "node", "--input-type=module", "--eval", script)).toBe("2");
  },
);

test("the ES modules load where there is no `process`", () => Run(app, "node", "NoProcess.mjs", ...subpaths));

test.each([
  ["node10", "commonjs", ["Main.ts"]],
  ["node16", "node16", ["Main.ts", "Mixed.mts"]],
  ["bundler", "esnext", ["Main.ts"]],
])("the types resolve under %s", async (moduleResolution, module, files) => {
  const everySubpath = inRoot.map((name) => `export * as ${name} from "lithium-ts/${name}";\n`);
  fs.writeFileSync(path.join(app, "Subpaths.ts"), everySubpath.join(""));
  const config = {
    extends: "./tsconfig.json",
    compilerOptions: { moduleResolution, module, noEmit: true, ignoreDeprecations: "6.0" },
    files: [...files, "Subpaths.ts"],
  };
  fs.writeFileSync(path.join(app, `tsconfig.${moduleResolution}.json`), JSON.stringify(config));
  await RunTool(app, "tsc", "--project", `tsconfig.${moduleResolution}.json`);
});

test("three.js is not installed with the package, and is in neither the root export nor the one-file builds", async () => {
  expect(fs.readdirSync(path.join(app, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "csstype",
    "lithium-ts",
  ]);
  expect(await Run(app, "node", "--print", `"Three" in require("lithium-ts")`)).toBe("false");
  const files = ReadInstalledFiles(app);
  for (const name of ["lithium.js", "lithium.mjs"]) expect(files[path.join("dist", name)]).not.toContain("castShadow");
});

test("with three.js beside it, lithium-ts/Three has its types and defines its classes", async () => {
  const threeApp = path.join(temp, "WithThree");
  fs.cpSync(app, threeApp, { recursive: true });
  for (const peer of ["three", "@types/three"]) {
    const link = path.join(threeApp, "node_modules", peer);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(Root, "node_modules", peer), link, "junction");
  }
  const options = ["--ignoreConfig", "--strict", "--skipLibCheck", "--target", "es2022", "Three.mts"];
  await RunTool(threeApp, "tsc", ...options, "--module", "esnext", "--moduleResolution", "bundler", "--noEmit");
  await RunTool(threeApp, "tsc", ...options, "--module", "node16");
  expect(JSON.parse(await Run(threeApp, "node", "Three.mjs")).values.material.roughness).toBe(0.25);
});

test("a webpack app gets only the ES modules that it uses, and runs", async () => {
  await RunTool(app, "webpack", "--resolve-loader-modules", path.join(Root, "node_modules"), "--json", "stats.json");
  const { modules } = JSON.parse(fs.readFileSync(path.join(app, "stats.json"), "utf8"));
  const bundled = modules.map(({ name }) => name).join("\n");
  expect(bundled).toContain("dist/esm/Runtime/");
  expect(bundled).not.toMatch(/dist\/cjs|dist\/esm\/(Async|Portals|Fields|Editor|Server)\//);
  await RunTool(app, "jest", "Bundle.spec.js");
});

describe.each<BuildOptions>([{}, { conditions: [] }, { conditions: ["worker", "development"] }])(
  "an esbuild app with the options %j",
  (options) => {
    async function Bundle(entry: string, more?: BuildOptions) {
      const settings = { absWorkingDir: app, entryPoints: [entry], bundle: true, minify: true, ...options, ...more };
      const { metafile, outputFiles } = await build({ ...settings, write: false, metafile: true });
      return { text: outputFiles[0]!.text, files: Object.keys(Object.values(metafile.outputs)[0]!.inputs).join("\n") };
    }

    test("gets only the ES modules that it uses", async () => {
      const { text, files } = await Bundle("Main.ts");
      expect(files).toContain("dist/esm/Runtime/");
      expect(files).not.toMatch(/dist\/cjs|dist\/esm\/(Async|Portals|Fields|Editor|Server)\//);
      expect(text.length).toBeLessThan(1.02 * (await Bundle("Main.ts", { conditions: ["module"] })).text.length);
    });

    test.each(["browser", "node", "neutral"] as const)("has one runtime on the platform %s", async (platform) => {
      const { text } = await Bundle("BothWays.js", { platform, format: "cjs" });
      fs.writeFileSync(path.join(app, "Bundled.cjs"), text);
      expect(await Run(app, "node", "Bundled.cjs")).toBe("true true");
    });
  },
);

test("with the browser condition and no bundler, as in a test runner, there is one runtime too", () =>
  Run(app, "node", "--conditions=browser", "OneRuntime.mjs", ...inRoot));

test("a user's Jest suite needs no transform, in node and in jsdom", () =>
  RunTool(app, "jest", "--runInBand", "Model.spec.js", "View.spec.js"));

test("a git URL installs the same files as the tarball", async () => {
  await gitInstall;
  expect(ReadInstalledFiles(gitApp)).toEqual(ReadInstalledFiles(app));
  await Run(gitApp, "node", "OneRuntime.mjs", ...inRoot);
});

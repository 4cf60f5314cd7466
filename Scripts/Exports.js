// Makes `exports` and `typesVersions` in package.json list the library's folders. With --check, fails if they do not.
const fs = require("node:fs");
const path = require("node:path");
const { Root, FindSubpaths } = require("./Library");

// Only bundlers know the `module` condition, and they apply it to `import` and `require` alike. Node and Jest get
// CommonJS for both. Either way an app holds one copy of the runtime, and one set of types. esbuild drops `module` once
// it is given conditions, and then asks exactly as Jest's jsdom does: Build.js says how `browser` tells them apart.
function Conditions(entry) {
  const types = `./dist/cjs/${entry}.d.ts`;
  const browser = `./dist/browser/${entry}`;
  return {
    module: { types, default: `./dist/esm/${entry}.js` },
    browser: {
      import: { types: `${browser}.d.mts`, default: `${browser}.mjs` },
      default: { types, default: `${browser}.js` },
    },
    types,
    default: `./dist/cjs/${entry}.js`,
  };
}

const file = path.join(Root, "package.json");
const current = JSON.parse(fs.readFileSync(file, "utf8"));
const subpaths = FindSubpaths();
const wanted = {
  ...current,
  exports: {
    ".": Conditions("index"),
    ...Object.fromEntries(subpaths.map((name) => [`./${name}`, Conditions(`${name}/index`)])),
    "./package.json": "./package.json",
  },
  // TypeScript's `node10` resolution does not read `exports`.
  typesVersions: { "*": Object.fromEntries(subpaths.map((name) => [name, [Conditions(`${name}/index`).types]])) },
};

if (JSON.stringify(wanted) !== JSON.stringify(current)) {
  if (process.argv.includes("--check")) {
    console.error("The exports in package.json do not match the library's folders. Run `npm run build` and commit it.");
    process.exit(1);
  }
  fs.writeFileSync(file, `${JSON.stringify(wanted, null, 2)}\n`);
  console.log(`Updated package.json to export ${subpaths.join(", ")}.`);
}

import assert from "node:assert/strict";

const touched = [];
for (const name of ["window", "document", "navigator", "Node", "Element", "HTMLElement", "CSSStyleSheet"]) {
  Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
}

for (const subpath of process.argv.slice(2)) {
  const commonJs = await import(`lithium-ts/${subpath}`);
  const esModule = await import(`./node_modules/lithium-ts/dist/esm/${subpath}/index.js`);
  assert.deepEqual(Object.keys(esModule), Object.keys(commonJs.default).sort());
}
await import("lithium-ts");
await import("./node_modules/lithium-ts/dist/esm/index.js");

assert.deepEqual(touched, []);

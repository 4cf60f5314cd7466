import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as root from "lithium-ts";

const require = createRequire(import.meta.url);

assert.equal(typeof root.Mount, "function");
for (const subpath of process.argv.slice(2)) {
  const imported = await import(`lithium-ts/${subpath}`);
  const required = require(`lithium-ts/${subpath}`);
  const fromRoot = subpath === "Runtime" ? root : root[subpath];
  for (const [name, value] of Object.entries(required)) {
    assert.equal(imported[name], value, `${subpath}.${name} differs between import and require`);
    assert.equal(fromRoot?.[name], value, `${subpath}.${name} differs in the root export`);
  }
}

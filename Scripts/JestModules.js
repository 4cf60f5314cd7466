// A Jest transform for packages that ship only ES modules, such as three.js, since the tests run as CommonJS.
const esbuild = require("esbuild");

module.exports = {
  process: (source, file) => esbuild.transformSync(source, { format: "cjs", target: "es2022", sourcefile: file }),
};

// As in a browser with no bundler.
const subpaths = process.argv.slice(2);
delete globalThis.process;

for (const folder of [".", ...subpaths]) await import(`./node_modules/lithium-ts/dist/esm/${folder}/index.js`);

// Finds the samples: each is a folder of Samples/ with a Main.ts and a sample.json.
const fs = require("node:fs");
const path = require("node:path");
const { Root } = require("../Library");

const SamplesFolder = path.join(Root, "Samples");

const EntryOf = (name) => path.join(SamplesFolder, name, "Main.ts");

/** @returns {string[]} */
function FindSampleNames() {
  return fs.existsSync(SamplesFolder)
    ? fs.readdirSync(SamplesFolder).filter((name) => fs.existsSync(EntryOf(name)))
    : [];
}

/** @returns {{ name: string, entry: string, title: string, description: string, order: number }} */
function ReadSample(name) {
  const names = FindSampleNames();
  if (!names.includes(name))
    throw new Error(`There is no Samples/${name}/Main.ts. The samples are: ${names.join(", ")}.`);
  const file = path.join(SamplesFolder, name, "sample.json");
  try {
    const about = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
    return { title: name, description: "", order: Number.MAX_SAFE_INTEGER, ...about, name, entry: EntryOf(name) };
  } catch (error) {
    throw new Error(`Samples/${name}/sample.json cannot be read: ${error.message}`, { cause: error });
  }
}

/** Every sample, in the order of the index page. */
function ReadSamples() {
  return FindSampleNames()
    .map(ReadSample)
    .sort((a, b) => a.order - b.order || a.name.localeCompare(b.name));
}

module.exports = { SamplesFolder, EntryOf, FindSampleNames, ReadSample, ReadSamples };

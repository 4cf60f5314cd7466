// Saves a picture of a sample, taken in Chromium.
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: Sleep } = require("node:timers/promises");
const { parseArgs } = require("node:util");
const { LaunchBrowser } = require("./Browsers");
const { BundleSample } = require("./Bundle");
const { ReadSample } = require("./Samples/Catalog");
const { PageCss, RenderPage } = require("./Samples/Page");
const { StartServer } = require("./Server");

const Usage = "Usage: npm run screenshot -- <Sample> <file.png> [--size 1000x700] [--dark] [--scale 1] [--wait 200]";

function ReadArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      size: { type: "string", default: "1000x700" },
      dark: { type: "boolean", default: false },
      scale: { type: "string", default: "1" },
      wait: { type: "string", default: "200" },
    },
  });
  const [width, height] = values.size.split("x").map(Number);
  const viewport = { width, height, deviceScaleFactor: Number(values.scale) };
  const wait = Number(values.wait);
  if (positionals.length !== 2 || !Object.values(viewport).every((n) => n > 0) || !(wait >= 0)) throw new Error(Usage);
  return { sample: ReadSample(positionals[0]), file: positionals[1], viewport, dark: values.dark, wait };
}

async function Screenshot({ sample, file, viewport, dark, wait }) {
  const script = await BundleSample(sample);
  const browser = await LaunchBrowser("chromium", { defaultViewport: viewport });
  const server = await StartServer();
  try {
    server.Serve("/page.css", PageCss);
    const html = RenderPage({ title: sample.title, script: server.Serve("/sample.js", script) });
    const page = await browser.newPage();
    page.on("pageerror", Fail);
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: dark ? "dark" : "light" }]);
    await page.goto(server.Serve(`/${sample.name}/`, html));
    await Sleep(wait);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    await page.screenshot({ path: file });
    console.log(`Saved ${file}.`);
  } finally {
    server.Close();
    await browser.close();
  }
}

function Fail(error) {
  console.error(error.message);
  process.exitCode = 1;
}

Promise.resolve().then(ReadArguments).then(Screenshot).catch(Fail);

// Finds the installed browsers and starts them headless.
const fs = require("node:fs");
const path = require("node:path");

const Known = {
  chromium: {
    setting: "CHROMIUM_PATH",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    options: {
      browser: "chrome",
      args: [
        "--disable-gpu",
        // WebGL, drawn in software.
        "--use-angle=swiftshader",
        "--enable-unsafe-swiftshader",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // Chromium does not start as root with its sandbox on.
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ],
    },
  },
  firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox", "firefox-esr"],
    // The download panel would take the focus from the page.
    options: {
      browser: "firefox",
      extraPrefsFirefox: { "browser.download.alwaysOpenPanel": false, "browser.download.panel.shown": true },
    },
  },
  // WebKitGTK, which Puppeteer cannot drive: see WebKit.js.
  webkit: { setting: "WEBKIT_DRIVER_PATH", commands: ["WebKitWebDriver"] },
};

/** False too in a folder of PATH that this user may not read. */
const IsFile = (file) => fs.existsSync(file) && fs.statSync(file).isFile();

const HowToGet = (name) => `Put ${Known[name].commands[0]} on PATH, or set ${Known[name].setting} to its executable.`;

function FindExecutable(name) {
  if (!Object.hasOwn(Known, name)) throw new Error(`Unknown browser "${name}". Use chromium, firefox or webkit.`);
  const { setting, commands } = Known[name];
  const chosen = process.env[setting];
  if (chosen && !IsFile(chosen)) throw new Error(`${setting} is "${chosen}", which is not a file.`);
  if (chosen) return chosen;
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return commands.flatMap((command) => folders.map((folder) => path.join(folder, command + suffix))).find(IsFile);
}

function RequireExecutable(name) {
  const executable = FindExecutable(name);
  if (!executable) throw new Error(`Could not find ${name}. ${HowToGet(name)}`);
  return executable;
}

/** The browsers named in `BROWSERS`, which must all be installed, or else every one that is. Never none. */
function ChooseBrowsers() {
  const named = process.env.BROWSERS?.match(/[^\s,]+/g);
  if (named) {
    named.forEach(RequireExecutable);
    return [...new Set(named)];
  }
  const all = Object.keys(Known);
  const found = all.filter(FindExecutable);
  if (found.length === 0) throw new Error(["No browser was found.", ...all.map(HowToGet)].join("\n"));
  for (const name of all) if (!found.includes(name)) console.warn(`Skipping ${name}: not found. ${HowToGet(name)}`);
  return found;
}

/**
 * @param {string} name `chromium` or `firefox`
 * @param {import("puppeteer-core").LaunchOptions} [options] its `args` add to the usual ones
 */
function LaunchBrowser(name, options) {
  const executablePath = RequireExecutable(name);
  const usual = Known[name].options;
  const args = [...(usual.args ?? []), ...(options?.args ?? [])];
  return require("puppeteer-core").launch({ ...usual, executablePath, timeout: 120_000, ...options, args });
}

module.exports = { ChooseBrowsers, LaunchBrowser, RequireExecutable };

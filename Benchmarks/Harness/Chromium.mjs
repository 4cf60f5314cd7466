import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

function FindChromium() {
  // CHROMIUM_PATH is the setting that the browser tests read.
  const setting = process.env.CHROMIUM || process.env.CHROMIUM_PATH;
  if (setting) return setting;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

/** Starts a headless Chromium that does nothing in the background and lets pages call `gc()`. */
export function LaunchChromium() {
  return puppeteer.launch({
    executablePath: FindChromium(),
    defaultViewport: { width: 1024, height: 768 },
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--js-flags=--expose-gc",
      // Chromium refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  });
}

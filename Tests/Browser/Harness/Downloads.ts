import fs from "node:fs";
import path from "node:path";
import { setTimeout as Sleep } from "node:timers/promises";
import { BrowserName, TempFolder } from "./Session";
import { Unsupported } from "./WebKit/Driver";

export interface IDownload {
  name: string;
  bytes: Buffer;
}

const Patience = 20_000;

/** Runs `action`, and returns the file that it makes the browser download. */
export async function Download(action: () => unknown): Promise<IDownload> {
  if (BrowserName === "webkit") throw Unsupported("downloads");
  const folder = TempFolder("Downloads");
  // A leftover would be mistaken for the new file, or make the browser rename it.
  for (const name of fs.readdirSync(folder)) fs.rmSync(path.join(folder, name), { force: true });
  await action();

  let emptyPolls = 0;
  for (const deadline = Date.now() + Patience; Date.now() < deadline; await Sleep(25)) {
    const [name, ...others] = fs.readdirSync(folder);
    if (name === undefined || others.length > 0 || IsPartial(name)) continue;
    const bytes = fs.readFileSync(path.join(folder, name));
    // A browser may reserve the name with an empty file first, so an empty file counts only once it has stayed so.
    if (bytes.length > 0 || ++emptyPolls > 40) return { name, bytes };
  }
  throw new Error(
    `Expected one download within ${Patience / 1000} s, and found [${fs.readdirSync(folder).join(", ")}].`,
  );
}

const IsPartial = (name: string) => /^\.|\.(crdownload|part)$/.test(name);

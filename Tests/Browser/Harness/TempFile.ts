import fs from "node:fs";
import path from "node:path";
import { TempFolder } from "./Session";

let count = 0;

/** Writes a file for a page to pick with `uploadFile`, and returns its path. It is deleted after the test file. */
export function TempFile(name: string, content: string | Uint8Array): string {
  const file = path.join(TempFolder(`File${++count}`), name);
  fs.writeFileSync(file, content);
  return file;
}

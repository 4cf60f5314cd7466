// A test file's connection to its browser, and what each test gets afresh: a server, a temporary folder and pages.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Page } from "puppeteer-core";
import { StartServer } from "../../../Scripts/Server";
import { ConnectByPuppeteer, type IConnection } from "./Connection";
import { ThrowPageErrors, WatchForErrors } from "./PageErrors";
import { ConnectToWebKit } from "./WebKit/Connect";

declare const __BROWSER__: "chromium" | "firefox" | "webkit";
declare const __ENDPOINT__: string;

/** The browser that this run of the test file drives. */
export const BrowserName = __BROWSER__;

/** `test` in the named browsers, and `test.skip` in the others. */
export const TestIn = (...names: (typeof BrowserName)[]): jest.It => (names.includes(BrowserName) ? test : test.skip);

let connection: IConnection;
let folder: string;
const servers: Awaited<ReturnType<typeof StartServer>>[] = [];

beforeAll(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "lithium-test-"));
  connection = await (BrowserName === "webkit"
    ? ConnectToWebKit(__ENDPOINT__)
    : ConnectByPuppeteer(BrowserName, __ENDPOINT__, TempFolder("Downloads")));
});

// A new port is a new origin, so no test sees another's storage. Ports stay taken until the file ends.
beforeEach(async () => {
  servers.push(await StartServer());
});

afterEach(async () => {
  try {
    await ThrowPageErrors();
  } finally {
    await connection?.ClosePages();
  }
});

afterAll(async () => {
  for (const server of servers) server.Close();
  try {
    await connection?.Close();
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
});

/** Serves `body` at `route` on this test's origin, typed by the route's extension, and returns its address. */
export function Serve(route: string, body: string | Uint8Array, headers?: Record<string, string>): string {
  const server = servers.at(-1);
  if (!server) throw new Error("Pages last for one test. Open them in the test or in beforeEach, not in beforeAll.");
  return server.Serve(route, body, headers);
}

/** A blank page that is watched for errors, and closed after the test. */
export async function NewPage(): Promise<Page> {
  const page = await connection.NewPage();
  WatchForErrors(page);
  return page;
}

/** A folder that is deleted after the test file. */
export function TempFolder(name: string): string {
  const result = path.join(folder, name);
  fs.mkdirSync(result, { recursive: true });
  return result;
}

// A W3C WebDriver session. It has one current window, so commands wait their turn and switch to theirs.
import http from "node:http";

type Method = "GET" | "POST" | "DELETE";

function Request(method: Method, address: string, body?: object): Promise<any> {
  return new Promise((resolve, reject) => {
    const request = http.request(address, { method, timeout: 30_000 }, async (response) => {
      const { value } = JSON.parse(Buffer.concat(await response.toArray()).toString());
      if (response.statusCode === 200) resolve(value);
      else reject(new Error(`WebDriver: ${value.error}. ${value.message}`));
    });
    request.on("timeout", () => request.destroy(new Error(`WebDriver did not answer ${method} ${address}.`)));
    request.on("error", reject).end(body && JSON.stringify(body));
  });
}

export class Driver {
  private current: string;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly address: string,
    /** The window that the browser starts with. It stays open, as closing the last one ends the session. */
    readonly keeper: string,
  ) {
    this.current = keeper;
  }

  static async Start(endpoint: string): Promise<Driver> {
    // Puppeteer's scripts count as a user's gesture, and so may open a window.
    const args = ["--automation", "--javascript-can-open-windows-automatically=true"];
    const capabilities = { alwaysMatch: { unhandledPromptBehavior: "dismiss", "webkitgtk:browserOptions": { args } } };
    const { sessionId } = await Request("POST", `${endpoint}/session`, { capabilities });
    const address = `${endpoint}/session/${sessionId}`;
    const keeper: string = await Request("GET", `${address}/window`);
    return new Driver(address, keeper);
  }

  Send(window: string, method: Method, route: string, body?: object): Promise<any> {
    const answer = this.queue.then(async () => {
      if (window !== this.current) await Request("POST", `${this.address}/window`, { handle: window });
      this.current = window;
      return Request(method, this.address + route, body);
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** The handles of the open windows, but for the keeper. */
  async Windows(): Promise<string[]> {
    const handles: string[] = await Request("GET", `${this.address}/window/handles`);
    return handles.filter((handle) => handle !== this.keeper);
  }

  async End(): Promise<void> {
    await Request("DELETE", this.address);
  }
}

/** For what WebKitWebDriver cannot do. Environment.js reports a test that throws this as skipped. */
export function Unsupported(what: string): Error {
  return Object.assign(new Error(`WebKitWebDriver has no ${what}.`), { name: "Unsupported" });
}

/** For what it could do, if the adapter went that far. */
export function NotAdapted(what: string): Error {
  return new Error(`Tests/Browser/Harness/WebKit has no ${what}. Add it, or use TestIn("chromium", "firefox").`);
}

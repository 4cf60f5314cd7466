import { readFile } from "node:fs/promises";
import { LaunchBrowser } from "../../Scripts/Browsers.js";
import { Bundle } from "./Bundle.mjs";
import { StartServer } from "./Server.mjs";
import { Tab } from "./Tab.mjs";

/** Chromium, and the server that it loads the suites from. */
export class Browser {
  static async Launch() {
    const options = { defaultViewport: { width: 1024, height: 768 }, args: ["--js-flags=--expose-gc"] };
    return new Browser(await LaunchBrowser("chromium", options), await StartServer());
  }

  constructor(chromium, server) {
    this.chromium = chromium;
    this.server = server;
  }

  Version() {
    return this.chromium.version();
  }

  /** Bundles an app and serves it with its suite's driver and styles. The result can be opened many times. */
  async Publish(suite, app, bundleOptions) {
    const { code } = await Bundle(app, bundleOptions);
    const driver = await Bundle({ entry: suite.driver }, { minify: false });
    const html = `<!doctype html>
      <title>${app.name}</title>
      <style>${await readFile(suite.styles, "utf8")}</style>
      <div id="app"></div>
      <script type="module" src="${this.server.Add("text/javascript", driver.code)}"></script>`;
    return {
      name: app.name,
      code,
      scriptUrl: this.server.Add("text/javascript", code),
      pageUrl: this.server.Add("text/html", html),
    };
  }

  /** Opens a tab for a published app. Each has a context of its own, so no two apps share a process or a heap. */
  async Open(published) {
    const context = await this.chromium.createBrowserContext();
    return new Tab(await context.newPage(), published);
  }

  async Close() {
    this.server.Close();
    await this.chromium.close();
  }
}

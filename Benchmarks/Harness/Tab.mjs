/** One app's page, seen from Node. */
export class Tab {
  constructor(page, app) {
    this.page = page;
    this.app = app;
  }

  /** Loads a fresh page that has the suite's driver and no app yet. */
  async Reset() {
    await this.page.goto(this.app.pageUrl);
  }

  /** Runs the app's bundle in the page. */
  Start() {
    return this.Call("Start", this.app.scriptUrl);
  }

  /** Calls one of the functions of `Page/Drive.js` in the page. */
  async Call(method, argument) {
    try {
      return await this.page.evaluate((method, argument) => globalThis.driver[method](argument), method, argument);
    } catch (error) {
      const place = argument?.name ? `"${argument.name}"` : method;
      throw new Error(`The app "${this.app.name}" failed in ${place}: ${error.message}`, { cause: error });
    }
  }

  Close() {
    return this.page.browserContext().close();
  }
}

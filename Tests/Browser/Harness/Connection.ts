import { connect, type Page } from "puppeteer-core";

/** A test file's hold on its browser. */
export interface IConnection {
  NewPage(): Promise<Page>;
  /** Closes every page that a test opened, pop-outs included. */
  ClosePages(): Promise<void>;
  Close(): Promise<void>;
}

export async function ConnectByPuppeteer(name: string, endpoint: string, downloadPath: string): Promise<IConnection> {
  const protocol = name === "firefox" ? "webDriverBiDi" : "cdp";
  const browser = await connect({ browserWSEndpoint: endpoint, protocol, defaultViewport: null });
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath } });
  // Keeps the window open between tests: a new tab is much cheaper than a new window.
  const keeper = await context.newPage();
  return {
    NewPage: () => context.newPage(),
    async ClosePages() {
      const pages = (await context.pages()).filter((page) => page !== keeper);
      await Promise.allSettled(pages.map((page) => page.close()));
    },
    Close: () => context.close().finally(() => browser.disconnect()),
  };
}

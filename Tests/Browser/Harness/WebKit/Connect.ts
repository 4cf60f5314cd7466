import type { IConnection } from "../Connection";
import { Driver } from "./Driver";
import { WebKitPage } from "./Page";

export async function ConnectToWebKit(endpoint: string): Promise<IConnection> {
  const driver = await Driver.Start(endpoint);
  const pages: WebKitPage[] = [];
  return {
    async NewPage() {
      // In a tab, the mouse's actions never finish.
      const { handle } = await driver.Send(driver.keeper, "POST", "/window/new", { type: "window" });
      const page = new WebKitPage(driver, handle);
      pages.push(page);
      await page.bringToFront();
      return page.AsPage();
    },
    async ClosePages() {
      await Promise.allSettled(pages.splice(0).map((page) => page.close()));
      await Promise.allSettled((await driver.Windows()).map((popOut) => new WebKitPage(driver, popOut).close()));
    },
    Close: () => driver.End(),
  };
}

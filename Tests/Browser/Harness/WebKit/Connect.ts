import type { IConnection } from "../Connection";
import { Driver } from "./Driver";
import { WebKitPage } from "./Page";

/** A new window is a new process, and so one serves several tests. It goes before its history is full. */
const TestsPerWindow = 20;

export async function ConnectToWebKit(endpoint: string): Promise<IConnection> {
  let driver = await Driver.Start(endpoint);
  const pages: WebKitPage[] = [];
  let spare: string | undefined;
  let tests = 0;
  // In a tab, the mouse's actions never finish.
  const NewWindow = async () => (await driver.Send(driver.keeper, "POST", "/window/new", { type: "window" })).handle;

  return {
    async NewPage() {
      const page = new WebKitPage(driver, (pages.length === 0 && spare) || (await NewWindow()));
      pages.push(page);
      await page.bringToFront();
      return page.AsPage();
    },
    async ClosePages() {
      const [first, ...others] = pages.splice(0);
      if (!first) return;
      await Promise.allSettled(others.map((page) => page.Clear()));
      const isClear = await first.Clear().catch(() => false);
      spare = isClear && ++tests % TestsPerWindow ? first.window : undefined;
      if (isClear) {
        const spent = (await driver.Windows()).filter((window) => window !== spare);
        await Promise.allSettled(spent.map((window) => driver.Send(window, "DELETE", "/window")));
      } else {
        // A drag of selected text, or a menu of the browser's own, keeps the keyboard for as long as the browser runs.
        await driver.End();
        driver = await Driver.Start(endpoint);
      }
    },
    Close: () => driver.End(),
  };
}

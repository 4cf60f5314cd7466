import type { IConnection } from "../Connection";
import { Driver } from "./Driver";
import { WebKitPage } from "./Page";

/** A new window is a new process, and so one serves several tests. It goes before its history is full. */
const TestsPerWindow = 20;

export async function ConnectToWebKit(endpoint: string): Promise<IConnection> {
  const driver = await Driver.Start(endpoint);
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
      const [cleared] = await Promise.allSettled([first.Clear()]);
      spare = cleared.status === "fulfilled" && ++tests % TestsPerWindow ? first.window : undefined;
      const spent = (await driver.Windows()).filter((window) => window !== spare);
      await Promise.allSettled(spent.map((window) => driver.Send(window, "DELETE", "/window")));
    },
    Close: () => driver.End(),
  };
}

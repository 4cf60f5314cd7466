import { Bundle } from "./Bundle.mjs";

/** Opens a blank page that has imported an app's bundle. `module` is a handle to its exports. */
export async function OpenModule(browser, app) {
  const script = browser.server.Add("text/javascript", (await Bundle(app)).code);
  const html = '<!doctype html><body style="margin: 0; height: 100vh"></body>';
  const tab = await browser.Open({ name: app.name, pageUrl: browser.server.Add("text/html", html) });
  await tab.Reset();
  return { tab, module: await tab.page.evaluateHandle((script) => import(script), script) };
}

import path from "node:path";
import { build } from "esbuild";
import type { JSHandle, Page } from "puppeteer-core";
import { OpenPage, Serve } from "../Harness";

/** Opens a page with a module in it, by its path from this folder. The module has a copy of the library of its own. */
export async function OpenModule<TModule>(file: string): Promise<[Page, JSHandle<TModule>]> {
  const { outputFiles } = await build({
    entryPoints: [path.join(__dirname, file)],
    bundle: true,
    globalName: "Module",
    target: "es2022",
    define: { "process.env.NODE_ENV": '"development"' },
    write: false,
  });
  const page = await OpenPage();
  await page.addScriptTag({ url: Serve("/module.js", outputFiles[0]!.text) });
  return [page, (await page.evaluateHandle("Module")) as JSHandle<TModule>];
}

// What a browser test imports. Importing it also registers the hooks that clean up after each test.
import type * as Library from "lithium-ts";

export { Download, type IDownload } from "./Downloads";
export { TakePageErrors } from "./PageErrors";
export { OpenPage, OpenSample, type IBlankPageOptions, type IPageOptions } from "./Pages";
export { BrowserName, Serve, TestIn } from "./Session";
export { TempFile } from "./TempFile";

declare global {
  /** The library, inside a page from `OpenPage`. */
  const Lithium: typeof Library;
}

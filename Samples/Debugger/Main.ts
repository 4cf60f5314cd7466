import * as Common from "lithium-ts/Common";
import { Debugger } from "lithium-ts/Editor";
import { Mount } from "lithium-ts/Runtime";
import { Surface, Theme } from "lithium-ts/Styling";
import { Studio } from "./Studio";

document.body.style.cssText = "display: flex; flex-wrap: wrap";

const app = Common.Element("main", new Studio()).WithClasses(Surface()).WithStyle({ flex: "1 1 320px" });
Mount(app, document.body, { name: "App" });

// The debugger finds every root by itself. Over a page of your own, `new DebuggerWindow().Show()` is all it takes.
const tools = Debugger().WithStyle({ flex: "4 1 360px", height: "100%", outline: `1px solid ${Theme.Outline}` });
Mount(tools, document.body);

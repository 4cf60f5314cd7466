import { Mount } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { App } from "./App";
import { Farm } from "./Farm";

Mount(App(new Farm(), new Utils.HashRouter()), document.body);

// An ES module that mounts a component made in a CommonJS one: both must see the same types.
import { Mount } from "lithium-ts/Runtime";
import { Counter } from "./Main.js";

Mount(Counter(), document.body);

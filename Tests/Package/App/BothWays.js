// An app of ES modules with a CommonJS dependency, as a bundler sees it.
import { Mount } from "lithium-ts";
import { Button } from "lithium-ts/Common";

console.log(Mount === require("lithium-ts/Runtime").Mount, Button === require("lithium-ts").Common.Button);

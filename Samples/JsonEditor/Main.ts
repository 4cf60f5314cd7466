import { Mount } from "lithium-ts/Runtime";
import { JsonDocument } from "./Document/JsonDocument";
import { Example } from "./Example";
import { JsonEditor } from "./JsonEditor";

Mount(new JsonEditor(new JsonDocument("example.jsonc", Example)), document.body);

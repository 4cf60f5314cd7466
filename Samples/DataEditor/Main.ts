import { Mount } from "lithium-ts/Runtime";
import { DataEditor } from "./DataEditor";
import { DataDocument } from "./Document/DataDocument";
import { Example } from "./Example";

void DataDocument.Open(Example).then((example) => Mount(DataEditor(example), document.body, { name: "Data editor" }));

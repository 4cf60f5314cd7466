import { Mount } from "lithium-ts/Runtime";
import { Dock } from "lithium-ts/Workbench";
import "./TabsAndMenus";

Mount(Dock([{ id: "a", label: "A", content: "A" }], { storageKey: "layout" }), document.body);

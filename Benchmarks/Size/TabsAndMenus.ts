// What an app has before it takes a dock.
import { Col, ContextMenu, MenuButton, Tabs } from "lithium-ts/Layout";
import { Mount } from "lithium-ts/Runtime";

const items = [{ label: "Save", shortcut: "Mod+S" }];

Mount(Col(MenuButton("File", items), ContextMenu(Tabs([{ id: "a", label: "A", content: "A" }]), items)), document.body);

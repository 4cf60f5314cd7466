import { Mount } from "lithium-ts/Runtime";
import { Harbour } from "./Model/Examples";
import { SceneEditor } from "./SceneEditor";
import { Workspace } from "./Workspace";

const scene = Harbour();
const workspace = new Workspace(scene);
const boat = scene.children.ToArray().find(({ name }) => name.Is("Boat"))!;
workspace.Select([boat.children.Get(3)]);
workspace.Log("info", "Drag an object on the canvas, or a row in the hierarchy. Every edit can be undone.");

Mount(new SceneEditor(workspace), document.body, { name: "Scene editor" });

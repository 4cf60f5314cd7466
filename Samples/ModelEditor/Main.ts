import { Mount } from "lithium-ts/Runtime";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import { Patterns } from "./Assets/Patterns";
import { StillLife } from "./Model/Example";
import { ModelEditor } from "./ModelEditor";
import { Workspace } from "./Workspace";

DefineThreeTypes(THREE);

const model = StillLife();
const workspace = new Workspace(model, Patterns());
workspace.Select([model.scene.getObjectByName("Knot")!]);

Mount(new ModelEditor(workspace), document.body, { name: "Model editor" });

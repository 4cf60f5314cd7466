import { Mount } from "lithium-ts/Runtime";
import { Examples } from "./Model/Examples";
import { ParticleEditor } from "./ParticleEditor";
import { Workspace } from "./Workspace";

Mount(ParticleEditor(new Workspace(Examples.Campfire())), document.body, { name: "Particle editor" });

import type * as THREE from "three";
import { Amount, Describe, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";

const Projecting = new Set("fov aspect zoom near far filmGauge filmOffset left right top bottom view".split(" "));

function onChanged(camera: THREE.PerspectiveCamera | THREE.OrthographicCamera, key: string): void {
  if (Projecting.has(key)) camera.updateProjectionMatrix();
}

export function DefineCameras(three: ThreeNamespace): void {
  Describe(
    three.PerspectiveCamera,
    {
      ...Group("Lens", {
        fov: {
          label: "Field of view",
          min: 0,
          max: 180,
          unit: "°",
          hint: "From the bottom of the picture to its top.",
        },
        zoom: Amount,
        near: Amount,
        far: Amount,
        // It follows the size of the canvas, so one from a preset would stretch the picture.
        aspect: { ...Amount, transient: true },
      }),
      ...Unlisted("focus", "filmGauge", "filmOffset"),
    },
    { onChanged },
  );
  Describe(
    three.OrthographicCamera,
    Group("Lens", { left: {}, right: {}, top: {}, bottom: {}, zoom: Amount, near: {}, far: {} }),
    { onChanged },
  );
}

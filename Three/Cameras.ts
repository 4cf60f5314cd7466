import type * as THREE from "three";
import { Amount, Describe, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";

const Projecting = new Set("fov aspect zoom near far filmGauge filmOffset left right top bottom view".split(" "));

/** At 0, the projection would hold NaN. */
const Positive = { min: 1e-9 };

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
          min: 0.001,
          max: 179.999,
          unit: "°",
          hint: "From the bottom of the picture to its top.",
        },
        zoom: Positive,
        near: Positive,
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
    Group("Lens", { left: {}, right: {}, top: {}, bottom: {}, zoom: Positive, near: {}, far: {} }),
    { onChanged },
  );
}

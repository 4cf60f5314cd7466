import type * as THREE from "three";
import { DefineType } from "../Editor";
import { Describe, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";

const Placing = new Set(["position", "rotation", "quaternion", "scale", "pivot"]);

/** Every object has these, but they mean something only to some, whose definitions show them. */
const Rendering = { hidden: true, order: 1 };
export const Shown = { hidden: false };

export function DefineObjects(three: ThreeNamespace): void {
  Describe(
    three.Object3D,
    {
      name: { drawer: "text" },
      visible: {},
      ...Group("Transform", {
        position: {},
        rotation: {},
        scale: {},
        pivot: { nullable: true, showIf: (object: THREE.Object3D) => object.pivot },
      }),
      ...Group("Rendering", {
        castShadow: Rendering,
        receiveShadow: Rendering,
        frustumCulled: Rendering,
        renderOrder: Rendering,
      }),
      ...Unlisted("up", "layers", "matrixAutoUpdate", "matrixWorldAutoUpdate", "static", "userData"),
    },
    {
      reference: true,
      onChanged(object, key) {
        if (Placing.has(key) && !object.matrixAutoUpdate) object.updateMatrix();
      },
    },
  );

  const drawn = {
    ...Group("Appearance", {
      geometry: { reference: true },
      material: { initiallyOpen: true, fixed: true },
      morphTargetInfluences: {
        label: "Morph targets",
        fixed: true,
        showIf: (object: { morphTargetInfluences?: number[] }) => object.morphTargetInfluences,
      },
    }),
    castShadow: Shown,
    receiveShadow: Shown,
    frustumCulled: Shown,
    renderOrder: Shown,
  };
  for (const type of [three.Mesh, three.Line, three.Points])
    Describe<THREE.Mesh | THREE.Line | THREE.Points>(type, drawn);
  Describe(three.Sprite, {
    ...Group("Appearance", { center: {}, material: { initiallyOpen: true } }),
    frustumCulled: Shown,
    renderOrder: Shown,
  });

  for (const type of [three.BufferGeometry, three.Skeleton, three.RenderTarget]) {
    if (type) DefineType<object>(type, { reference: true });
  }
}

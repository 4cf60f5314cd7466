import type * as THREE from "three";
import type { ClassOf } from "../Runtime";
import { Amount, Describe, Fraction, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";
import { Shown } from "./Objects";

const reach = { distance: { ...Amount, hint: "How far it shines. 0 means no limit." }, decay: Amount };

/** A light has a target of its own from the start, and that one has no name to show. */
const target = { reference: true, showIf: (light: { target: THREE.Object3D }) => light.target.name };

const Shadows = (lens: ("near" | "far" | "left" | "right" | "top" | "bottom")[]) => ({
  castShadow: Shown,
  shadow: {
    group: "Rendering",
    order: 1,
    initiallyOpen: true,
    showIf: (light: THREE.Light) => light.castShadow,
    // The renderer places this camera, and sets the rest of its lens.
    properties: { camera: { reference: false, only: lens as never[] } },
  },
});

export function DefineLights(three: ThreeNamespace): void {
  Describe(three.Light, Group("Light", { color: {}, intensity: Amount }));
  Describe(three.HemisphereLight, Group("Light", { groundColor: {} }));
  Describe(three.RectAreaLight, Group("Light", { width: Amount, height: Amount }));
  Describe(three.LightProbe, Unlisted("sh"));
  Describe(three.PointLight, { ...Group("Light", reach), ...Shadows(["near", "far"]) });
  Describe(three.DirectionalLight, {
    ...Group("Light", { target }),
    ...Shadows(["near", "far", "left", "right", "top", "bottom"]),
  });
  Describe(three.SpotLight, {
    ...Group("Light", {
      angle: { radians: true, min: 0, max: 90, hint: "From the middle of the cone to its edge." },
      penumbra: Fraction,
      ...reach,
      map: { reference: true, showIf: (light: THREE.SpotLight) => light.map },
      target,
    }),
    ...Shadows(["near", "far"]),
  });

  Describe(
    ShadowClassOf(three),
    {
      intensity: Fraction,
      radius: { ...Amount, hint: "How soft its edge is." },
      bias: { step: 0.00001 },
      normalBias: { step: 0.001 },
      mapSize: { min: 1, integer: true },
      camera: { label: "Extent" },
      ...Unlisted("blurSamples", "mapType", "autoUpdate", "focus", "aspect"),
    },
    { onChanged: RenewShadow },
  );
}

/** Most versions do not export it. Only a spot light's has `focus` and `aspect`. */
const ShadowClassOf = ({ SpotLight }: ThreeNamespace) =>
  SpotLight && (Object.getPrototypeOf(new SpotLight().shadow.constructor) as ClassOf<THREE.SpotLightShadow>);

function RenewShadow(shadow: THREE.LightShadow, key: string): void {
  if (!shadow.autoUpdate) shadow.needsUpdate = true;
  // WebGLRenderer makes a map only where there is none. WebGPURenderer resizes its own, and must keep it.
  if (key !== "mapSize" || !shadow.map || !("isWebGLRenderTarget" in shadow.map)) return;
  shadow.dispose();
  shadow.map = shadow.mapPass = null;
}

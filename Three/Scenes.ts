import type * as THREE from "three";
import { DefineType } from "../Editor";
import { Amount, Describe, Fraction, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";

const HasPicture = ({ background }: THREE.Scene) => background && "isTexture" in background;
const HasEnvironment = ({ environment }: THREE.Scene) => environment;

export function DefineScenes(three: ThreeNamespace): void {
  const { Color, Fog, FogExp2 } = three;
  Describe(three.Scene, {
    ...Group("Surroundings", {
      background: { nullable: true },
      backgroundBlurriness: { ...Fraction, label: "Blurriness", showIf: HasPicture },
      backgroundIntensity: { ...Amount, showIf: HasPicture },
      backgroundRotation: { showIf: HasPicture },
      environment: { reference: true },
      environmentIntensity: { ...Amount, showIf: HasEnvironment },
      environmentRotation: { showIf: HasEnvironment },
      fog: { nullable: true, initiallyOpen: true },
    }),
  });

  // Each of these may take the place of a `null`: as fog, or as a background.
  Describe(
    Fog,
    { color: {}, near: {}, far: {}, ...Unlisted("name") },
    { name: "THREE.Fog", create: () => new Fog!(0) },
  );
  Describe(
    FogExp2,
    { color: {}, density: { ...Amount, step: 0.00001 }, ...Unlisted("name") },
    { name: "THREE.FogExp2", create: () => new FogExp2!(0) },
  );
  if (Color) DefineType(Color, { name: "THREE.Color", create: () => new Color() });
}

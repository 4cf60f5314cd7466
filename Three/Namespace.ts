import type * as THREE from "three";

type Three = typeof THREE;

type ClassName =
  | "Mesh"
  | "Line"
  | "Points"
  | "Sprite"
  | "BufferGeometry"
  | "Skeleton"
  | "Scene"
  | "Fog"
  | "FogExp2"
  | "Color"
  | "PerspectiveCamera"
  | "OrthographicCamera"
  | "Light"
  | "HemisphereLight"
  | "DirectionalLight"
  | "PointLight"
  | "SpotLight"
  | "RectAreaLight"
  | "LightProbe"
  | "Material"
  | "MeshPhysicalMaterial"
  | "ShaderMaterial"
  | "Texture"
  | "RenderTarget";

/** The name of one of three.js's constants, such as `DoubleSide`. */
export type ConstantName = {
  [TName in keyof Three]: Three[TName] extends number | string ? TName : never;
}[keyof Three];

/** What `import * as THREE` gives, from `three` or `three/webgpu`. A class that its version lacks is skipped. */
export type ThreeNamespace = Pick<Three, "Object3D"> & Partial<Pick<Three, Extract<keyof Three, ClassName>>>;

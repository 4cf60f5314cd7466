// The properties of all the standard materials. A material shows those that it has.
import type * as THREE from "three";
import type { Schema } from "../Editor";
import { Amount, Constants, Fraction, Group, Unlisted } from "./Describe";
import type { ThreeNamespace } from "./Namespace";

export type AnyMaterial = THREE.MeshPhysicalMaterial &
  THREE.MeshPhongMaterial &
  THREE.MeshToonMaterial &
  THREE.MeshMatcapMaterial &
  THREE.MeshDepthMaterial &
  THREE.LineDashedMaterial &
  THREE.PointsMaterial &
  THREE.SpriteMaterial;

type Key = keyof AnyMaterial;

/** A row that shows only while another property is on, is not 0, or holds a texture. */
const With = (key: Key, schema: object = {}) => ({ ...schema, showIf: (material: AnyMaterial) => material[key] });

/** Places for textures, which show only while they hold one. */
const Maps = (...keys: Key[]) => Object.fromEntries(keys.map((key) => [key, With(key, { reference: true })]));

const Surface = () => ({
  color: {},
  roughness: Fraction,
  metalness: Fraction,
  specular: {},
  shininess: Amount,
  emissive: {},
  emissiveIntensity: { ...Amount, label: "Emission", hint: "What the emissive colour is multiplied by." },
  size: Amount,
  sizeAttenuation: {},
  rotation: { radians: true },
  dashSize: Amount,
  gapSize: Amount,
  scale: {},
});

const Textures = (three: ThreeNamespace) => ({
  ...Maps("map", "matcap", "gradientMap", "alphaMap", "roughnessMap", "metalnessMap", "specularMap", "emissiveMap"),
  ...Maps("normalMap"),
  normalScale: With("normalMap"),
  ...Maps("bumpMap"),
  bumpScale: With("bumpMap"),
  ...Maps("displacementMap"),
  displacementScale: With("displacementMap"),
  displacementBias: With("displacementMap"),
  aoMap: With("aoMap", { reference: true, label: "Occlusion map" }),
  aoMapIntensity: With("aoMap", { ...Amount, label: "Occlusion" }),
  ...Maps("lightMap"),
  lightMapIntensity: With("lightMap", Amount),
  envMap: With("envMap", { reference: true, label: "Environment" }),
  envMapIntensity: With("envMap", { ...Amount, label: "Environment intensity" }),
  envMapRotation: With("envMap", { label: "Environment rotation" }),
  combine: With(
    "envMap",
    Constants(three, { Multiply: "MultiplyOperation", Mix: "MixOperation", Add: "AddOperation" }),
  ),
  reflectivity: With("envMap", Amount),
  refractionRatio: With("envMap", Amount),
  ...Maps("clearcoatMap", "clearcoatRoughnessMap", "clearcoatNormalMap"),
  clearcoatNormalScale: With("clearcoatNormalMap"),
  ...Maps("sheenColorMap", "sheenRoughnessMap", "transmissionMap", "thicknessMap", "anisotropyMap"),
  ...Maps("iridescenceMap", "iridescenceThicknessMap", "specularIntensityMap", "specularColorMap"),
  ...Maps("diffuseRoughnessMap"),
});

const Physical = () => ({
  ior: { ...Amount, label: "IOR", hint: "The index of refraction: 1.33 for water, 1.5 for glass." },
  specularIntensity: { ...Amount, label: "Specular" },
  specularColor: {},
  clearcoat: Fraction,
  clearcoatRoughness: With("clearcoat", Fraction),
  sheen: Fraction,
  sheenColor: With("sheen"),
  sheenRoughness: With("sheen", Fraction),
  transmission: Fraction,
  thickness: With("transmission", Amount),
  attenuationColor: With("transmission"),
  attenuationDistance: With("transmission", Amount),
  dispersion: With("transmission", Amount),
  iridescence: Fraction,
  iridescenceIOR: With("iridescence", { ...Amount, label: "Film IOR" }),
  iridescenceThicknessMinimum: With("iridescence", { ...Amount, label: "Thinnest film", unit: "nm" }),
  iridescenceThicknessMaximum: With("iridescence", { ...Amount, label: "Thickest film", unit: "nm" }),
  anisotropy: Fraction,
  anisotropyRotation: With("anisotropy", { radians: true }),
  diffuseRoughness: Fraction,
  retroreflectivity: Fraction,
});

const Transparency = (three: ThreeNamespace) => ({
  transparent: {},
  opacity: { ...Fraction, hint: "It shows only in a material that is transparent, or has an alpha test." },
  alphaTest: { ...Amount, hint: "Whatever is less opaque than this is cut away." },
  blending: Constants(three, {
    None: "NoBlending",
    Normal: "NormalBlending",
    Additive: "AdditiveBlending",
    Subtractive: "SubtractiveBlending",
    Multiply: "MultiplyBlending",
    Custom: "CustomBlending",
    Material: "MaterialBlending",
  }),
});

const Drawing = (three: ThreeNamespace) => ({
  side: Constants(three, { Front: "FrontSide", Back: "BackSide", Both: "DoubleSide" }),
  flatShading: {},
  wireframe: {},
  vertexColors: {},
  depthTest: {},
  depthWrite: {},
  fog: {},
  toneMapped: {},
});

const Technical = () => ({
  ...Unlisted("visible", "alphaHash", "alphaToCoverage", "premultipliedAlpha", "dithering", "colorWrite", "depthFunc"),
  ...Unlisted("blendSrc", "blendDst", "blendEquation", "blendColor", "blendAlpha", "forceSinglePass", "allowOverride"),
  ...Unlisted("stencilWrite", "stencilWriteMask", "stencilFunc", "stencilRef", "stencilFuncMask", "stencilFail"),
  ...Unlisted("stencilZFail", "stencilZPass", "polygonOffset", "polygonOffsetFactor", "polygonOffsetUnits"),
  ...Unlisted("clipIntersection", "clipShadows", "normalMapType", "depthPacking", "linewidth", "linecap", "linejoin"),
  ...Unlisted("wireframeLinewidth", "wireframeLinecap", "wireframeLinejoin", "defines", "userData"),
  blendSrcAlpha: Optional,
  blendDstAlpha: Optional,
  blendEquationAlpha: Optional,
  shadowSide: Optional,
  precision: Optional,
  clippingPlanes: { hidden: true, reference: true },
});

const Optional = { hidden: true, nullable: true };

export const MaterialSchema = (three: ThreeNamespace): Schema<AnyMaterial> => ({
  name: { drawer: "text" },
  ...Group("Surface", Surface()),
  ...Group("Textures", Textures(three)),
  ...Group("Physical", Physical()),
  ...Group("Transparency", Transparency(three)),
  ...Group("Drawing", Drawing(three)),
  ...Technical(),
});

// Reads the JSON of a .gltf or .glb, and refuses what three.js's loader would misread or explain badly.
import { Decode } from "../../Shared/Encoding";

/** The parts of a glTF file that the editor looks at itself. */
export interface IGltf {
  asset?: { version?: string };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  scenes?: unknown[];
  nodes?: { children?: number[] }[];
  accessors?: { type?: string }[];
  cameras?: { type?: string }[];
  materials?: { alphaMode?: string }[];
  buffers?: { uri?: string; byteLength: number }[];
  images?: { uri?: string }[];
  textures?: { source?: number; extensions?: Record<string, { source?: number }> }[];
}

const Decoders: Record<string, string> = {
  KHR_draco_mesh_compression: "Draco",
  EXT_meshopt_compression: "Meshopt",
  KHR_meshopt_compression: "Meshopt",
  KHR_texture_basisu: "KTX2",
};

/** Gives the JSON, and the data for the loader. */
export function ReadGltf(bytes: ArrayBuffer): { json: IGltf; data: ArrayBuffer | string } {
  if (!bytes.byteLength) throw new Error("It is empty.");
  const start = new TextDecoder("latin1").decode(bytes.slice(0, 64));
  if (start.startsWith("version https://git-lfs")) throw new Error("It is a Git LFS pointer. Run git lfs pull.");
  const isBinary = start.startsWith("glTF");
  if (!isBinary && !start.includes("{") && /[^\s\0ÿþï»¿]/.test(start)) throw new Error(NoModel);

  const { text } = Decode(isBinary ? JsonChunkOf(bytes) : new Uint8Array(bytes));
  const json = Parse(text);
  CheckContents(json);
  CheckWords(json);
  CheckFactors(json);
  CheckTree(json);
  return { json, data: isBinary ? bytes : text };
}

const NoModel = "It is not a glTF model. Choose a .glb or .gltf file.";

function JsonChunkOf(bytes: ArrayBuffer): Uint8Array {
  if (bytes.byteLength < 20) throw new Error("It was cut short in its header.");
  const [, version, length, jsonLength] = new Uint32Array(bytes, 0, 4);
  CheckVersion(String(version));
  if (Math.max(length!, 20 + jsonLength!) > bytes.byteLength) {
    throw new Error(`It was cut short: it has ${bytes.byteLength} of its ${length} bytes.`);
  }
  return new Uint8Array(bytes, 20, jsonLength);
}

function Parse(text: string): IGltf {
  try {
    return JSON.parse(text) ?? {};
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\s+/g, " ");
    throw new Error(`It is not valid JSON: ${reason}. glTF allows no comments, trailing commas or NaN.`, { cause });
  }
}

function CheckVersion(version: string): void {
  if (parseInt(version) !== 2) throw new Error(`It is glTF ${version}, and the editor reads glTF 2. Convert it first.`);
}

const Lists = [
  "extensionsUsed",
  "extensionsRequired",
  "scenes",
  "nodes",
  "buffers",
  "images",
  "textures",
  "accessors",
  "cameras",
  "materials",
] as const;

function CheckContents(json: IGltf): void {
  const { asset, scenes, extensionsUsed = [], extensionsRequired = [] } = json;
  if (!asset?.version) throw new Error(NoModel);
  CheckVersion(asset.version);
  const notList = Lists.find((key) => key in json && !Array.isArray(json[key]));
  if (notList) throw new Error(`It is damaged: its ${notList} are not a list.`);
  // The loader wants its Draco decoder even where the file has plain meshes too.
  const needed = [...extensionsRequired, ...extensionsUsed.filter((name) => Decoders[name] === "Draco")];
  const compression = needed.find((name) => Object.hasOwn(Decoders, name));
  if (compression) {
    throw new Error(
      `It needs a ${Decoders[compression]} decoder, which the editor lacks. Export it without compression.`,
    );
  }
  if (!scenes?.length) throw new Error("It has no scene.");
}

/** The loader takes a word that it does not know for a default, or fails far from it. */
function CheckWords({ accessors = [], cameras = [], materials = [] }: IGltf): void {
  const Check = (what: string, word: unknown, allowed: string): void => {
    if (allowed.split(", ").includes(word as string)) return;
    throw new Error(`It is damaged: ${what} is ${JSON.stringify(word) ?? "missing"}, and must be one of ${allowed}.`);
  };
  cameras.forEach(({ type }, index) => Check(`the type of camera ${index}`, type, "perspective, orthographic"));
  accessors.forEach(({ type }, index) =>
    Check(`the type of accessor ${index}`, type, "SCALAR, VEC2, VEC3, VEC4, MAT2, MAT3, MAT4"),
  );
  materials.forEach(({ alphaMode = "OPAQUE" }, index) =>
    Check(`the alphaMode of material ${index}`, alphaMode, "OPAQUE, MASK, BLEND"),
  );
}

/** The loader hands a material's factors on unread, so that text would end up in a colour. */
function CheckFactors({ materials = [] }: IGltf): void {
  const Check = (part: object, index: number): void => {
    for (const [key, value] of Object.entries(part)) {
      if (key.endsWith("Factor") && ![value].flat().every(Number.isFinite)) {
        throw new Error(`It is damaged: the ${key} of material ${index} is not made of numbers.`);
      }
      if (value && typeof value === "object" && key !== "extras") Check(value, index);
    }
  };
  materials.forEach(Check);
}

function CheckTree({ nodes = [] }: IGltf): void {
  const parents = new Map<number, number>();
  for (const [parent, { children = [] }] of nodes.entries()) {
    for (const child of children) {
      if (!nodes[child]) throw new Error(`It is damaged: node ${parent} has a child ${child}, which does not exist.`);
      if (parents.has(child)) throw new Error(`It is damaged: node ${child} has two parents.`);
      for (let above: number | undefined = parent; above !== undefined; above = parents.get(above)) {
        if (above === child) throw new Error(`It is damaged: node ${child} is inside itself.`);
      }
      parents.set(child, parent);
    }
  }
}

// Models for tests in Node, made by three.js's exporter.
import * as THREE from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";

/** As much of the browser's as the exporter and the loader use for a model with no images. */
Object.assign(globalThis, {
  ProgressEvent: class extends Event {},
  FileReader: class {
    result?: ArrayBuffer | string;
    onloadend?: () => void;

    async readAsArrayBuffer(blob: Blob) {
      this.result = Uint8Array.from(new Uint8Array(await blob.arrayBuffer())).buffer;
      this.onloadend?.();
    }

    async readAsDataURL(blob: Blob) {
      this.result = `data:application/octet-stream;base64,${Buffer.from(await blob.arrayBuffer()).toString("base64")}`;
      this.onloadend?.();
    }
  },
});

/** A red box that slides, and a lamp that shines on it. */
export function Crate(): THREE.Scene {
  const box = new THREE.Mesh(
    new THREE.BoxGeometry(),
    new THREE.MeshStandardMaterial({ name: "Paint", color: 0xcc2222 }),
  );
  const lamp = new THREE.PointLight(0xffffff, 10);
  box.name = "Big crate";
  lamp.name = "Lamp";
  lamp.position.set(1, 2, 2);
  const scene = new THREE.Scene().add(box, lamp);
  const slide = new THREE.VectorKeyframeTrack(`${box.uuid}.position`, [0, 1], [0, 0, 0, 2, 0, 0]);
  scene.animations = [new THREE.AnimationClip("Slide", 1, [slide])];
  return scene;
}

/** A box whose vertices follow one bone. */
export function Puppet(): THREE.Scene {
  const geometry = new THREE.BoxGeometry();
  const weights = Array.from({ length: 4 * 24 }, (_, i) => +(i % 4 === 0));
  geometry.setAttribute("skinIndex", new THREE.Uint16BufferAttribute(new Uint16Array(weights.length), 4));
  geometry.setAttribute("skinWeight", new THREE.Float32BufferAttribute(weights, 4));
  const skin = Object.assign(new THREE.SkinnedMesh(geometry, new THREE.MeshStandardMaterial()), { name: "Skin" });
  const bone = Object.assign(new THREE.Bone(), { name: "Spine" });
  skin.bind(new THREE.Skeleton([bone]));
  return new THREE.Scene().add(Object.assign(new THREE.Group(), { name: "Puppet" }).add(skin, bone));
}

export async function Glb(scene = Crate()): Promise<Buffer> {
  const options = { binary: true, animations: scene.animations };
  return Buffer.from((await new GLTFExporter().parseAsync(scene, options)) as ArrayBuffer);
}

/** The JSON of a .gltf whose buffer is a file at `uri`, and that file's bytes. */
export async function Gltf(uri: string, scene = Crate()): Promise<{ json: any; bin: Buffer }> {
  const json: any = await new GLTFExporter().parseAsync(scene, { animations: scene.animations });
  const bin = Buffer.from(json.buffers[0].uri.split(",")[1], "base64");
  json.buffers[0].uri = uri;
  return { json, bin };
}

/** Gives the first material a texture whose image is at `uri`. */
export function AddTexture(json: any, uri: string): void {
  json.images = [{ uri }];
  json.textures = [{ source: 0 }];
  json.materials[0].pbrMetallicRoughness.baseColorTexture = { index: 0 };
}

export const JsonOf = (glb: Buffer): any => JSON.parse(glb.toString("utf8", 20, 20 + glb.readUInt32LE(12)));

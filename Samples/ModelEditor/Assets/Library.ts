import { MutableList } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Family, MaterialsOf, TexturesOf, type IModel } from "../Model/Model";

export type Asset = THREE.Material | THREE.Texture;

export const IsTexture = (asset: Asset): asset is THREE.Texture => asset instanceof THREE.Texture;

/** What the assets with no name are called. */
const standIns = new WeakMap<Asset, string>();

export const NameOfAsset = (asset: Asset): string => asset.name || (standIns.get(asset) ?? "Asset");

/** The materials and textures of the open model. One that is no longer used stays, so that it can be put back. */
export class Library {
  readonly materials = new MutableList<THREE.Material>();
  readonly textures = new MutableList<THREE.Texture>();
  #scene?: THREE.Scene;

  /** `spares` are on offer with every model. */
  constructor(readonly spares: readonly THREE.Texture[]) {}

  /** Adds what is new in a model, or starts afresh on another one. */
  Take({ scene }: IModel): void {
    if (scene !== this.#scene) for (const list of [this.materials, this.textures]) list.Clear();
    this.#scene = scene;
    const materials = MaterialsOf(Family(scene));
    AddNew(this.materials, materials, "Material");
    AddNew(this.textures, [...TexturesOf(materials), ...this.spares], "Texture");
  }
}

function AddNew<T extends Asset>(list: MutableList<T>, assets: readonly T[], kind: string): void {
  const known = new Set(list);
  for (const asset of assets) {
    if (known.has(asset)) continue;
    known.add(asset);
    standIns.set(asset, `${kind} ${known.size}`);
    list.Add(asset);
  }
}

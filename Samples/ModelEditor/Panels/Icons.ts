import * as Common from "lithium-ts/Common";
import * as THREE from "three";
import { IsDrawn } from "../Model/Model";

const LightIcon =
  "M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM8 1.5V3m0 10v1.5M1.5 8H3m10 0h1.5M3.4 3.4l1 1m7.2 7.2 1 1m0-9.2-1 1m-7.2 7.2-1 1";
const CameraIcon = "M1.5 4.5h9v7h-9zm9 2.5 4-2v6l-4-2";
const BoneIcon = "m2.5 13.5 1-5 10-6-6 10zm1-5 4 4";

/** Path data on a grid of 16, for the hierarchy and for the markers in the view. */
export function IconOf(object: THREE.Object3D): string {
  if (object instanceof THREE.Light) return LightIcon;
  if (object instanceof THREE.Camera) return CameraIcon;
  if (object instanceof THREE.Bone) return BoneIcon;
  return IsDrawn(object) ? Common.CubeIcon : Common.FolderIcon;
}

import * as THREE from "three";

const Size = 128;

/** Textures that the library offers with any model, to try a material with or to see how a mesh is unwrapped. */
export const Patterns = (): THREE.Texture[] => [
  Pattern("Checks", (x, y) => ((x ^ y) & 16) > 0),
  Pattern("Stripes", (x) => (x & 8) > 0),
  Pattern("Dots", (x, y) => Math.hypot((x % 32) - 16, (y % 32) - 16) < 9),
];

/** It is on a canvas, since the exporter cannot put raw pixels into every slot. */
function Pattern(name: string, isDark: (x: number, y: number) => boolean): THREE.Texture {
  const pixels = new Uint8ClampedArray(4 * Size * Size).fill(255);
  for (let i = 0; i < Size * Size; i++) if (isDark(i % Size, Math.floor(i / Size))) pixels.fill(90, 4 * i, 4 * i + 3);
  const canvas = Object.assign(document.createElement("canvas"), { width: Size, height: Size });
  canvas.getContext("2d")!.putImageData(new ImageData(pixels, Size), 0, 0);
  const wrapping = { wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping };
  return Object.assign(new THREE.CanvasTexture(canvas), { name, colorSpace: THREE.SRGBColorSpace }, wrapping);
}

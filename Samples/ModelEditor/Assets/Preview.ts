// Pictures of assets. They are painted in 2D, so that a hundred of them need no WebGL context each.
import * as Common from "lithium-ts/Common";
import { Track, type IComponent, type IMutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { IsTexture, type Asset } from "./Library";

type Context = CanvasRenderingContext2D;

const Size = 128;
const thumbnails = new WeakMap<object, HTMLCanvasElement>();

/** A square for a texture, and a ball for a material. It is painted again whenever `changes` says so. */
export const Preview = (asset: Asset, changes?: IMutableValue): IComponent =>
  Common.Canvas((context, { Width, Height }) => {
    if (changes) Track(changes);
    const half = Math.min(Width, Height) / 2;
    context.translate(Width / 2, Height / 2);
    context.scale(half, half);
    if (IsTexture(asset)) PaintImage(context, asset);
    else PaintBall(context, asset);
  }).WithStyle({ height: "100%" });

function PaintImage(context: Context, texture: THREE.Texture): void {
  const image = texture.image as CanvasImageSource | null;
  if (!image) return;
  // An image may be thousands of pixels wide, so it is scaled down only once.
  if (!thumbnails.has(image)) {
    const canvas = Object.assign(document.createElement("canvas"), { width: Size, height: Size });
    Object.assign(canvas.getContext("2d")!, { imageSmoothingQuality: "high" }).drawImage(image, 0, 0, Size, Size);
    thumbnails.set(image, canvas);
  }
  context.drawImage(thumbnails.get(image)!, -1, -1, 2, 2);
}

function PaintBall(context: Context, material: THREE.Material): void {
  const {
    color,
    map,
    roughness = 1,
    metalness = 0,
    transparent,
    opacity = 1,
  } = material as Partial<THREE.MeshStandardMaterial>;
  const Wash = (style: string | CanvasGradient): void => {
    context.fillStyle = style;
    context.fillRect(-1, -1, 2, 2);
  };
  const Glow = (radius: number, inner: string, outer: string): void => {
    const gradient = context.createRadialGradient(-0.35, -0.4, 0, -0.35, -0.4, radius);
    gradient.addColorStop(0.2, inner);
    gradient.addColorStop(1, outer);
    Wash(gradient);
  };
  context.arc(0, 0, 1, 0, 2 * Math.PI);
  context.clip();
  context.globalAlpha = transparent ? 0.25 + 0.75 * opacity : 1;
  Wash(color?.getStyle(THREE.SRGBColorSpace) ?? "#888");
  context.globalCompositeOperation = "multiply";
  if (map) PaintImage(context, map);
  context.globalCompositeOperation = "source-over";
  Glow(1.6, "#0000", `rgb(0 0 0 / ${0.55 + 0.35 * metalness})`);
  Glow(0.2 + 0.8 * roughness, `rgb(255 255 255 / ${0.9 - 0.75 * roughness})`, "#fff0");
}

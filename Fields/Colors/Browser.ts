import type { IColor } from "./Types";

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** Names and newer syntax, such as `oklch()`, are left to the browser's own parser, where there is one. */
export function FromBrowser(text: string): IColor | undefined {
  context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;
  // A canvas ignores a colour that it cannot read.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  if (typeof context.fillStyle !== "string") return undefined;
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = context.getImageData(0, 0, 1, 1).data;
  return { r: r!, g: g!, b: b!, a: a! < 255 ? a! / 255 : undefined };
}

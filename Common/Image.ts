import type { Condition, IComponent } from "../Runtime";
import { BaseSheet } from "../Styling";
import { Element } from "./Element";

export interface IImageOptions {
  /** In pixels. With only one of the two, the other follows the picture's shape. */
  width?: number;
  height?: number;
  /** How the picture fills a box of another shape. By default `"contain"`. */
  fit?: "contain" | "cover" | "fill" | "none";
  /** Scales without smoothing, for textures and pixel art. */
  pixelated?: Condition;
  /** Loads it only once it is near the view. */
  lazy?: Condition;
}

/** An `img` that is never wider than its container. `alt` says what it shows, and is `""` for a decoration. */
export function Image(source: string, alt: string, options: IImageOptions = {}): IComponent {
  const { width, height, fit, pixelated, lazy } = options;
  return Element("img", {
    class: look,
    // Ahead of `src`, or a browser may start to load at once.
    loading: lazy ? "lazy" : undefined,
    src: source,
    alt,
    style: { width, height, objectFit: fit, imageRendering: pixelated ? "pixelated" : undefined },
  });
}

const look = BaseSheet({ flex: "none", maxWidth: "100%", objectFit: "contain", verticalAlign: "middle" });

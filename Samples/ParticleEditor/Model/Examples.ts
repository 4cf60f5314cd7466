import type { ICurve, IGradient } from "lithium-ts/Fields";
import { CreateEffect, type Effect } from "./Effect";

const Curve = (...points: [time: number, value: number][]): ICurve => ({
  keys: points.map(([time, value]) => ({ time, value })),
});

/** Colours at even distances, which fade in and out. */
const Fading = (...colors: string[]): IGradient => ({
  colors: colors.map((color, index) => ({ at: index / (colors.length - 1), color })),
  alphas: [
    { at: 0, alpha: 0 },
    { at: 0.1, alpha: 1 },
    { at: 0.6, alpha: 1 },
    { at: 1, alpha: 0 },
  ],
  blend: "oklab",
});

/** The built-in presets. */
export const Examples = {
  Campfire: () =>
    CreateEffect({
      name: "Campfire",
      count: 3000,
      life: 1.6,
      width: 130,
      direction: 90,
      spread: 12,
      speed: 330,
      speedOverLife: Curve([0, 0.35], [0.55, 0.6], [1, 1]),
      gravity: -90,
      size: 42,
      sizeOverLife: Curve([0, 0.55], [0.2, 1], [1, 0.05]),
      colorOverLife: Fading("#ffb24d", "#f0500f", "#80100a"),
      opacity: 0.15,
      glows: true,
    }),
  Fountain: () =>
    CreateEffect({
      name: "Fountain",
      count: 5000,
      life: 2.8,
      width: 8,
      direction: 90,
      spread: 26,
      speed: 460,
      speedOverLife: Curve([0, 1], [1, 0.85]),
      gravity: 280,
      size: 13,
      sizeOverLife: Curve([0, 0.3], [0.5, 0.6], [1, 1]),
      colorOverLife: Fading("#d9f6ff", "#3aa8f5", "#1c4fd6"),
      opacity: 0.6,
      glows: true,
    }),
  Nebula: () =>
    CreateEffect({
      name: "Nebula",
      count: 4000,
      life: 4,
      width: 0,
      direction: 90,
      spread: 360,
      speed: 330,
      speedOverLife: Curve([0, 1], [0.25, 0.06], [0.7, 0.03], [1, 0.4]),
      gravity: 0,
      size: 22,
      sizeOverLife: Curve([0, 0.1], [0.3, 1], [0.55, 0.25], [0.75, 0.5], [1, 0]),
      colorOverLife: Fading("#5ff0ff", "#7a3cff", "#ff4fa3"),
      opacity: 0.35,
      glows: true,
    }),
  Smoke: () =>
    CreateEffect({
      name: "Smoke",
      count: 1000,
      life: 6,
      width: 24,
      direction: 70,
      spread: 30,
      speed: 110,
      speedOverLife: Curve([0, 1], [1, 0.3]),
      gravity: -4,
      size: 90,
      sizeOverLife: Curve([0, 0.1], [0.4, 0.55], [1, 1]),
      colorOverLife: Fading("#d8d2c8", "#7b7f8c", "#4a4d57"),
      opacity: 0.15,
      glows: false,
    }),
} satisfies Record<string, () => Effect>;

import { OnFrame } from "lithium-ts/Async";
import { Canvas, type DrawCanvas } from "lithium-ts/Common";
import { SampleGradient, type IGradient } from "lithium-ts/Fields";
import { Derive, MutableValue, WithState, type IComponent } from "lithium-ts/Runtime";
import { UseVisible } from "lithium-ts/Workbench";
import { CreateParticles } from "../Model/Particles";
import type { Workspace } from "../Workspace";

/** How much of the effect's world fits into the stage, from top to bottom. */
const WorldHeight = 480;
const SpriteCount = 64;
const SpriteSize = 32;

/** The canvas. It draws again when the time or a setting changes, and no component renders for that. */
export function Stage({ effect, isPlaying }: Workspace): IComponent {
  const time = new MutableValue(0);
  const ForEachParticle = CreateParticles(effect);
  const sprites = Derive(() => Sprites(effect.colorOverLife.Value));

  const Draw: DrawCanvas = (context, { Width, Height }) => {
    const sheet = sprites.Value;
    // The emitter stands back from where it aims, unless it sprays all round.
    const setback = 0.38 * Height * (1 - effect.spread.Value / 360);
    const aim = (effect.direction.Value * Math.PI) / 180;
    context.fillStyle = "#0b0c10";
    context.fillRect(0, 0, Width, Height);
    context.translate(Width / 2 - setback * Math.cos(aim), Height / 2 + setback * Math.sin(aim));
    context.scale(Height / WorldHeight, Height / WorldHeight);
    context.globalAlpha = effect.opacity.Value;
    context.globalCompositeOperation = effect.glows.Value ? "lighter" : "source-over";
    ForEachParticle(time.Value, (x, y, size, age) => {
      const left = Math.floor(age * SpriteCount) * SpriteSize;
      if (size > 0) context.drawImage(sheet, left, 0, SpriteSize, SpriteSize, x - size / 2, -y - size / 2, size, size);
    });
  };

  return WithState(() => {
    // While the panel is closed or covered, no frame is asked for.
    OnFrame(UseVisible() && isPlaying.Value && ((delta) => (time.Value += Math.min(delta, 100) / 1000)));
    return Canvas(Draw, { label: "The particles" }).WithStyle({ height: "100%" });
  });
}

/** A row of soft dots, one in the colour of each moment of a life. */
function Sprites(gradient: IGradient): OffscreenCanvas {
  const colors = SampleGradient(gradient, new Uint8Array(4 * SpriteCount));
  const sheet = new OffscreenCanvas(SpriteCount * SpriteSize, SpriteSize);
  const context = sheet.getContext("2d")!;
  const radius = SpriteSize / 2;
  for (let index = 0; index < SpriteCount; index++) {
    const [r, g, b, a] = colors.subarray(4 * index);
    const dot = context.createRadialGradient(radius, radius, 0, radius, radius, radius - 1);
    dot.addColorStop(0, `rgb(${r} ${g} ${b} / ${a! / 255})`);
    dot.addColorStop(1, `rgb(${r} ${g} ${b} / 0)`);
    context.fillStyle = dot;
    context.fillRect(0, 0, SpriteSize, SpriteSize);
    context.translate(SpriteSize, 0);
  }
  return sheet;
}

// A particle has no state. Where it is follows from its number and the time, so an edit shows at once, even in a pause.
import { SampleCurve } from "lithium-ts/Fields";
import { Derive } from "lithium-ts/Runtime";
import type { Effect } from "./Effect";

/** How many moments of a life the curves are sampled at. */
const Moments = 256;

export type VisitParticle = (x: number, y: number, size: number, age: number) => void;

/** Gives a function that visits each particle of an effect at a time in seconds. Its `y` grows upwards. */
export function CreateParticles(effect: Effect): (time: number, visit: VisitParticle) => void {
  const life = { from: 0, to: 1 };
  // Each table is made again only when its curve has changed.
  const sizeTable = Derive(() => SampleCurve(effect.sizeOverLife.Value, new Float32Array(Moments), life));
  const distanceTable = Derive(() => {
    let distance = 0;
    const speeds = SampleCurve(effect.speedOverLife.Value, new Float32Array(Moments), life);
    return speeds.map((speed) => (distance += speed / Moments));
  });

  return (time, visit) => {
    const [sizes, distances] = [sizeTable.Value, distanceTable.Value];
    const [count, seconds, width, size] = [
      effect.count.Value,
      effect.life.Value,
      effect.width.Value,
      effect.size.Value,
    ];
    const [direction, spread] = [Radians(effect.direction.Value), Radians(effect.spread.Value)];
    const reach = effect.speed.Value * seconds;
    const fall = (effect.gravity.Value * seconds ** 2) / 2;
    for (let index = 0; index < count; index++) {
      const lives = time / seconds + index / count;
      const age = lives % 1;
      // Each of its lives has numbers of its own.
      const seed = 5 * (index + Math.floor(lives) * count);
      const angle = direction + spread * (Random(seed) - 0.5);
      const distance = reach * (0.6 + 0.4 * Random(seed + 1)) * Lookup(distances, age);
      const start = (width * (Random(seed + 2) - Random(seed + 3))) / 2;
      const x = start + distance * Math.cos(angle);
      const y = distance * Math.sin(angle) - fall * age ** 2;
      visit(x, y, size * (0.5 + 0.5 * Random(seed + 4)) * Lookup(sizes, age), age);
    }
  };
}

const Radians = (degrees: number): number => (degrees * Math.PI) / 180;

function Lookup(table: Float32Array, age: number): number {
  const place = age * (table.length - 1);
  const below = table[Math.floor(place)]!;
  return below + (table[Math.ceil(place)]! - below) * (place % 1);
}

/** A number from 0 to 1 that looks random, and is always the same for a seed. */
function Random(seed: number): number {
  let bits = Math.imul(seed, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 12), 0x297a2d39);
  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

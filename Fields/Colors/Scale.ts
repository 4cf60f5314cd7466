// Whether the channels of an object run to 1 or to 255, where no option says. Its numbers decide when they can. Black,
// white and their neighbours fit both scales, so what was learnt earlier is kept, for each object and each class.
import { Attempt } from "../Base/Properties";
import { RgbOf } from "./Channels";
import type { IColor } from "./Types";

/** The numbers that stand for a full channel and for full opacity. */
export interface IScale {
  channel?: 1 | 255;
  opacity?: 1 | 255;
}

/** Up to here, a channel may be light that is brighter than white, as well as a dark shade out of 255. */
const BrightestLight = 16;

/** By object, and by the prototype of a class. */
const learnt = /*#__PURE__*/ new WeakMap<object, IScale>();

/** The prototype of an instance of a class, and nothing for plain data, from whichever window. */
function ClassOf(value: object): object | undefined {
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? prototype : undefined;
}

function ChannelScale(channels: number[], isPlain: boolean, known: IScale["channel"]): IScale["channel"] {
  const max = Math.max(...channels);
  const hasShare = channels.some((n) => n > 0 && n < 1);
  if (max > BrightestLight) return (hasShare && known) || 255;
  // Plain data that ran to 255 may be fading to black.
  if (hasShare && max <= 1) return (isPlain && known) || 1;
  if (known || isPlain || max <= 0) return known;
  return max > 1 && channels.every(Number.isInteger) ? undefined : 1;
}

/** Black fits any scale, but many a class of colours has a white, as a constant or from a function. */
function ScaleOfWhite(type: object): IScale["channel"] {
  const { White, WHITE, white = White ?? WHITE } = type.constructor as unknown as Record<string, unknown>;
  const { r } = Object(typeof white === "function" ? Attempt(() => white.call(type.constructor)) : white) as IColor;
  return r === 1 || r === 255 ? r : undefined;
}

/** Keeps a scale for the times when the numbers of this object, or of another of its class, do not tell. */
export function KeepScale(value: IColor, scale: IScale): void {
  learnt.set(value, scale).set(ClassOf(value) ?? value, scale);
}

/** The scale of an object, as far as it can be told. `previous` is the value that it has replaced in a field. */
export function ScaleOf(value: IColor, previous?: IColor): IScale {
  const type = ClassOf(value);
  const relative = previous && ClassOf(previous) === type && learnt.has(previous) ? previous : type;
  const own = learnt.get(value);
  const inherited = relative && learnt.get(relative);
  const channel = ChannelScale(RgbOf(value), !type, own?.channel ?? inherited?.channel ?? (type && ScaleOfWhite(type)));
  const opacity = value.a! >= 2 ? 255 : value.a! % 1 ? 1 : (own?.opacity ?? inherited?.opacity);
  const scale: IScale = { channel, opacity };
  if (channel || opacity) KeepScale(value, scale);
  return scale;
}

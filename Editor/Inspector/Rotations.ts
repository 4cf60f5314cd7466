// Rotations are shown as three angles in degrees, about X, then Y, then Z.
import type { IVector3, IVector4 } from "../../Fields";

/** Twelve digits hide what the way through radians adds, so a quarter turn is 90. */
export const ToDegrees = (radians: number): number => +((radians * 180) / Math.PI).toPrecision(12) + 0;

export const ToRadians = (degrees: number): number => (degrees * Math.PI) / 180;

export function QuaternionOf(degrees: IVector3): IVector4 {
  const halves = [degrees.x, degrees.y, degrees.z].map((angle) => ToRadians(angle) / 2);
  const [sx, sy, sz] = halves.map(Math.sin) as [number, number, number];
  const [cx, cy, cz] = halves.map(Math.cos) as [number, number, number];
  return {
    x: sx * cy * cz + cx * sy * sz,
    y: cx * sy * cz - sx * cy * sz,
    z: cx * cy * sz + sx * sy * cz,
    w: cx * cy * cz - sx * sy * sz,
  };
}

/** Many sets of angles make one rotation. Those that were `entered` are kept for as long as they still make it. */
export function AnglesOf(quaternion: IVector4, entered: IVector3 | undefined): IVector3 {
  const length = Math.hypot(quaternion.x, quaternion.y, quaternion.z, quaternion.w) || 1;
  const [x, y, z, w] = [quaternion.x / length, quaternion.y / length, quaternion.z / length, quaternion.w / length];
  const made = entered && QuaternionOf(entered);
  if (made && Math.hypot(made.x - x, made.y - y, made.z - z, made.w - w) < 1e-6) return entered;

  const sine = Math.max(-1, Math.min(1, 2 * (x * z + y * w)));
  // Looking straight along Y, the turns about X and Z are one, and X takes it all.
  const isLocked = Math.abs(sine) > 1 - 1e-12;
  const aboutX = isLocked
    ? Math.atan2(2 * (y * z + x * w), 1 - 2 * (x * x + z * z))
    : Math.atan2(2 * (x * w - y * z), 1 - 2 * (x * x + y * y));
  const aboutZ = isLocked ? 0 : Math.atan2(2 * (z * w - x * y), 1 - 2 * (y * y + z * z));
  const Shown = (radians: number): number => +ToDegrees(radians).toFixed(5) + 0;
  return { x: Shown(aboutX), y: Shown(Math.asin(sine)), z: Shown(aboutZ) };
}

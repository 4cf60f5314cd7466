/** The travel that makes a step, in pixels. A notch of a mouse's wheel is at least this. */
const PixelsPerStep = 40;

/**
 * Makes a reader of wheel events. It answers 1 for a step up, -1 for one down, 0 while a trackpad's small moves are
 * adding up, and nothing for an event that zooms or goes sideways.
 */
export function CreateWheelCounter(): (event: WheelEvent) => number | undefined {
  let travel = 0;
  return ({ deltaMode, deltaX, deltaY, ctrlKey, shiftKey }) => {
    const isSideways = Math.abs(deltaX) > Math.abs(deltaY);
    // Shift turns the wheel sideways.
    const upwards = -(isSideways ? +shiftKey * deltaX : deltaY);
    if (ctrlKey || !upwards) return undefined;
    const direction = Math.sign(upwards);
    const isNotch = !!deltaMode || Math.abs(upwards) >= PixelsPerStep;
    travel = isNotch ? 0 : (Math.sign(travel) === direction ? travel : 0) + upwards;
    if (isNotch) return direction;
    if (Math.abs(travel) < PixelsPerStep) return 0;
    travel -= direction * PixelsPerStep;
    return direction;
  };
}

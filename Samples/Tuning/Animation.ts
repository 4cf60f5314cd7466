// An ordinary canvas animation over plain objects. It knows nothing of the panel that tunes it.

export const settings = {
  count: 900,
  speed: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 1,
  twist: 137.5,
  centre: { x: 0, y: 0 },
  color: "#ffb347",
  shape: "Dot",
  trails: false,
};

export const stats = { rate: 0 };

export function Animate(canvas: HTMLCanvasElement): void {
  const context = canvas.getContext("2d")!;
  canvas.style.cssText = "display: block; width: 100%; height: 100%";
  let phase = 0;
  let last: number | undefined;

  requestAnimationFrame(function Frame(now) {
    const seconds = (now - (last ?? now)) / 1000;
    last = now;
    if (seconds) stats.rate += (1 / seconds - stats.rate) / 10;
    phase += Math.min(seconds, 0.1) * settings.speed;

    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Draw(context, width, height, phase);
    requestAnimationFrame(Frame);
  });
}

/** Seeds on a spiral, as in a sunflower, with a wave that runs outwards. */
function Draw(context: CanvasRenderingContext2D, width: number, height: number, phase: number): void {
  const { count, twist, centre, color, shape, trails } = settings;
  context.fillStyle = trails ? "#10121a20" : "#10121a";
  context.fillRect(0, 0, width, height);

  const spacing = (0.46 * Math.min(width, height)) / Math.sqrt(count);
  context.beginPath();
  for (let i = 1; i <= count; i++) {
    const angle = (i * twist * Math.PI) / 180 + phase / 5;
    const x = (width * (1 + centre.x)) / 2 + spacing * Math.sqrt(i) * Math.cos(angle);
    const y = (height * (1 - centre.y)) / 2 + spacing * Math.sqrt(i) * Math.sin(angle);
    const radius = spacing * (0.45 + 0.3 * Math.sin(12 * Math.sqrt(i / count) - 2 * phase));
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  context.fillStyle = context.strokeStyle = color;
  if (shape === "Ring") context.stroke();
  else context.fill();
}

import { Derive, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { DefinePerDocument, SpaceOf } from "../Utils";
import { Element } from "./Element";

/** What a draw function knows of its canvas. */
export interface ICanvasView {
  /** The size in CSS pixels, which are the units of the context. */
  readonly Width: number;
  readonly Height: number;
  /** Device pixels to a CSS pixel of the canvas, with any zoom or magnifying transform. */
  readonly Scale: number;
  /** Resolves a CSS colour, such as `Theme.Accent`, to one that a context takes. */
  Color(css: string): string;
  /** Draws again in the next frame: for an animation, or for data that is not tracked. */
  Redraw(): void;
}

/** Draws the whole picture on a cleared context. */
export type DrawCanvas = (context: CanvasRenderingContext2D, view: ICanvasView) => unknown;

export interface ICanvasOptions {
  /** What it shows, for assistive technology. */
  label?: string;
}

/**
 * A `canvas` with one pixel for each of the device's. It draws again, once a frame at most and rendering nothing, when
 * a tracked value that `draw` read changes, and for a new size, theme or `draw`. Size it with styles.
 */
export function Canvas(draw: DrawCanvas, { label }: ICanvasOptions = {}): IComponent {
  return Element("canvas", { class: look, role: label && "img", "aria-label": label }).Manipulate(Paint(draw));
}

const Paint = /*#__PURE__*/ DefinePerDocument<[DrawCanvas], HTMLCanvasElement>((canvas, latest, scope) => {
  const window = canvas.ownerDocument.defaultView;
  // Where there is no layout, as in jsdom, there is nothing to draw on.
  if (!window?.ResizeObserver) return;
  let measured: ResizeObserverEntry | undefined;
  let frame = 0;
  let isDisposed = false;
  let stopTracking: (() => void) | undefined;

  const Redraw = (): void => {
    if (!isDisposed) frame ||= window.requestAnimationFrame(DrawNow);
  };

  const DrawNow = (): void => {
    window.cancelAnimationFrame(frame);
    frame = 0;
    stopTracking?.();
    const { width: Width = 0, height: Height = 0 } = measured?.contentRect ?? {};
    const context = Width && Height && canvas.getContext("2d");
    if (!context) return;

    const Scale = window.devicePixelRatio * MagnificationOf(canvas);
    // The browser's own count of pixels knows how the edges were snapped, but is missing or off under emulation.
    const Pixels = (css: number, exact = NaN): number =>
      Math.max(1, Math.abs(exact - css * Scale) <= 1 ? exact : Math.round(css * Scale));
    const exact = measured!.devicePixelContentBoxSize?.[0];
    const [width, height] = [Pixels(Width, exact?.inlineSize), Pixels(Height, exact?.blockSize)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    else context.reset();
    context.scale(width / Width, height / Height);

    const view: ICanvasView = { Width, Height, Scale, Color: ColorResolver(canvas), Redraw };
    const draw = latest()[0];
    // A derived value tracks what the drawing reads. Its second run draws nothing, and only says that one has changed.
    let runs = 0;
    const reads = Derive(() => {
      runs++;
      if (runs === 1) draw(context, view);
      return runs;
    });
    scope.Run(() => {
      stopTracking = reads.Subscribe(Redraw);
      // Reading it throws what `draw` threw, and finds out if `draw` changed something that it had read.
      if (reads.Value > 1) Redraw();
    });
  };

  // Drawing in the observer, before the browser paints, keeps a resize from flickering.
  const Measure = (entries: ResizeObserverEntry[]): void => {
    measured = entries.at(-1);
    const Size = (): string => `${canvas.clientWidth} ${canvas.clientHeight}`;
    const size = Size();
    DrawNow();
    if (isDisposed || Size() === size) return;
    // The drawing changed state that resized the canvas. Left observed, that would be reported as a loop.
    observer.disconnect();
    window.requestAnimationFrame(() => {
      if (!isDisposed) Observe();
    });
  };
  const observer = new window.ResizeObserver(Measure);
  const hasDeviceBox = "devicePixelContentBoxSize" in (window.ResizeObserverEntry?.prototype ?? {});
  let stopWatchingScale: (() => void) | undefined;
  // A zoom can change the size in CSS pixels and leave that in device pixels, so each new scale measures anew.
  const Observe = (): void => {
    observer.disconnect();
    observer.observe(canvas, { box: hasDeviceBox ? "device-pixel-content-box" : "content-box" });
    stopWatchingScale?.();
    const query = window.matchMedia?.(`(resolution:${window.devicePixelRatio}dppx)`);
    stopWatchingScale = query && scope.On(query, "change", Observe);
  };
  Observe();
  scope.On(canvas, "transitionend", Redraw);
  scope.On(canvas, "contextrestored", Redraw);

  let given = latest()[0];
  return {
    Update() {
      if (given !== latest()[0]) Redraw();
      given = latest()[0];
    },
    Dispose() {
      isDisposed = true;
      window.cancelAnimationFrame(frame);
      observer.disconnect();
      stopTracking?.();
    },
  };
});

/** A transform adds pixels up to this factor, beyond which they would cost too much memory. */
const MaxStretch = 4;

/** A transform that shrinks takes no pixels away: nothing tells when it ends, as that of an entrance does. */
function MagnificationOf(canvas: HTMLCanvasElement): number {
  const { ToWindow, Zoom } = SpaceOf(canvas);
  const origin = ToWindow({ X: 0, Y: 0 });
  const steps = [ToWindow({ X: 1, Y: 0 }), ToWindow({ X: 0, Y: 1 })];
  const stretch = Math.max(...steps.map(({ X, Y }) => Math.hypot(X - origin.X, Y - origin.Y))) / Zoom;
  return Zoom * (stretch < 1.001 ? 1 : Math.min(+stretch.toFixed(3), MaxStretch));
}

/** Has the browser compute colours, through a property that shows nothing on a canvas. */
function ColorResolver(canvas: HTMLCanvasElement): (css: string) => string {
  const known = new Map<string, string>();
  return (css) => {
    if (!known.has(css)) {
      canvas.style.floodColor = css;
      known.set(css, canvas.ownerDocument.defaultView!.getComputedStyle(canvas).floodColor);
      canvas.style.floodColor = "";
    }
    return known.get(css)!;
  };
}

const look = BaseSheet({
  display: "block",
  alignSelf: "stretch",
  width: "100%",
  minWidth: 0,
  minHeight: 0,
  // The number of pixels follows the size, so it must have no say in the size.
  contain: "size",
  containIntrinsicSize: "300px 150px",
  aspectRatio: "auto",
  // No event tells of a change of theme, but the end of a transition of one of its colours does.
  stopColor: Theme.Text,
  transition: "stop-color 1ms",
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "&[hidden]": { display: "none" },
});

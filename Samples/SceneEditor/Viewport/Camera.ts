import type { IVector2 } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";

/** Which part of the page the canvas shows. */
export class Camera {
  /** The point of the page that is in the middle. */
  readonly centre = new MutableValue({ x: 0, y: 0 });
  /** The size of the canvas. */
  readonly view = new MutableValue({ x: 1, y: 1 });
  /** Until the user zooms, the page is fitted to the canvas. */
  readonly #zoom = new MutableValue<number | undefined>(undefined);

  constructor(readonly PageSize: () => IVector2) {}

  get Zoom(): number {
    const [view, page] = [this.view.Value, this.PageSize()];
    return this.#zoom.Value ?? 0.9 * Math.min(view.x / page.x, view.y / page.y);
  }

  ToPage({ x, y }: IVector2): IVector2 {
    const [centre, view] = [this.centre.Value, this.view.Value];
    return { x: centre.x + (x - view.x / 2) / this.Zoom, y: centre.y + (y - view.y / 2) / this.Zoom };
  }

  ToView({ x, y }: IVector2): IVector2 {
    const [centre, view] = [this.centre.Value, this.view.Value];
    return { x: view.x / 2 + (x - centre.x) * this.Zoom, y: view.y / 2 + (y - centre.y) * this.Zoom };
  }

  /** Moves the page by some pixels. */
  Pan(x: number, y: number): void {
    this.centre.Value = { x: this.centre.Value.x - x / this.Zoom, y: this.centre.Value.y - y / this.Zoom };
  }

  /** Zooms so that a point of the page stays where it is. */
  ZoomBy(factor: number, fixed = this.centre.Value): void {
    const before = this.ToView(fixed);
    this.#zoom.Value = Math.min(Math.max(this.Zoom * factor, 0.02), 32);
    const after = this.ToView(fixed);
    this.Pan(before.x - after.x, before.y - after.y);
  }

  Fit(): void {
    this.centre.Value = { x: 0, y: 0 };
    this.#zoom.Value = undefined;
  }
}

import { Batch, type ComponentId } from "../../Runtime";
import { SpaceOf, type IDrag, type IDragOptions } from "../../Utils";
import { IsFromControl } from "./Controls";
import { Indent } from "./Look";
import type { IDragState, Model } from "./Model";
import { EndOf, Move, PlanMove, RowsInHand } from "./Moves";
import { Closest, type Row } from "./Row";

/** Within this many pixels of the view's edge, a drag scrolls. */
const Edge = 24;
/** After this many milliseconds under a drag, a closed row opens. */
const OpenDelay = 700;

/** Moves rows by pointer. It is the handlers of an `OnDrag` on the scrolling element. */
export class RowDrag<T> implements IDragOptions {
  readonly threshold = 4;
  /** A finger scrolls, except on a row's grip. */
  readonly touchAction = "auto";
  readonly grip = "[data-grip]";
  readonly #model: Model<T>;
  #pressed?: ComponentId;
  #isOnGrip = false;
  #pointer!: IDrag;
  #stopFrames?: () => void;

  constructor(model: Model<T>) {
    this.#model = model;
  }

  /** Notes the row under a press, which an event can tell only while it is being dispatched. */
  Press(event: PointerEvent): void {
    const row = this.#model.RowOf(event);
    this.#isOnGrip = (event.target as Element).matches(this.grip);
    this.#pressed = row && !IsFromControl(event, this.#model.viewport.elements.get(row.id)!) ? row.id : undefined;
  }

  onStart(drag: IDrag): boolean {
    const model = this.#model;
    const row = model.rows.Get(this.#pressed);
    if (!row || (drag.Event.pointerType === "touch" && !this.#isOnGrip)) return false;
    model.SetActive(row);
    if (!model.IsSelected(row)) model.Pick(row);
    model.drag.Value = { ids: new Set(RowsInHand(model, row).map(({ id }) => id)) };
    this.#pointer = drag;
    this.#RunFrames(drag.Element);
    return true;
  }

  onMove(drag: IDrag): void {
    this.#pointer = drag;
    this.#Aim();
  }

  onEnd(drag: IDrag): void {
    // The rows may have changed since the last frame.
    this.onMove(drag);
    const drop = this.#model.drag.Value?.drop;
    const rows = this.#Rows();
    this.Stop();
    if (drop && !drag.IsCancelled) Move(this.#model, rows, drop);
  }

  Stop(): void {
    this.#stopFrames?.();
    this.#model.drag.Value = undefined;
  }

  #Rows(): Row<T>[] {
    const { drag, rows } = this.#model;
    return [...(drag.Value?.ids ?? [])].flatMap((id) => rows.Get(id) ?? []).sort((a, b) => a.position - b.position);
  }

  /** Scrolls at the edges and opens the row underneath, also while the pointer rests. */
  #RunFrames(scroller: HTMLElement): void {
    const view = scroller.ownerDocument.defaultView!;
    let last: number | undefined;
    let resting: { id?: ComponentId; since: number } = { since: 0 };
    const Frame = (now: number): void => {
      frame = view.requestAnimationFrame(Frame);
      const space = SpaceOf(scroller);
      const { Y } = space.ToLocal(this.#pointer);
      // Between two taps there is no finger, and the user scrolls as usual.
      const isLifted = this.#pointer.Event.pointerType === "touch" && scroller.hasAttribute("data-carrying");
      const beyond = isLifted ? 0 : Math.min(Y - Edge, 0) + Math.max(Y - space.Height + Edge, 0);
      if (beyond) scroller.scrollTop += (beyond * Math.min(now - (last ?? now), 50)) / 40;
      last = now;
      Batch(() => {
        this.#Aim();
        const drop = this.#model.drag.Value?.drop;
        const row = drop?.side === "into" ? drop.row : undefined;
        if (row?.id !== resting.id) resting = { id: row?.id, since: now };
        else if (row && !row.isOpen && now - resting.since > OpenDelay) this.#model.SetOpen(row, true);
      });
    };
    let frame = view.requestAnimationFrame(Frame);
    this.#stopFrames = () => view.cancelAnimationFrame(frame);
  }

  #Aim(): void {
    const state = this.#model.drag.Value;
    if (!state) return;
    const rows = this.#Rows();
    const drop = this.#Candidates().find((target) => target && PlanMove(this.#model, rows, target));
    const old = state.drop;
    const isSameMark = drop?.row === old?.row && drop?.side === old?.side;
    if (isSameMark && drop?.parent === old?.parent && drop?.index === old?.index) return;
    this.#model.drag.Value = { ids: state.ids, drop };
  }

  /** The places that the pointer may mean, the likeliest first. Beside the view there are none. */
  #Candidates(): IDragState<T>["drop"][] {
    const model = this.#model;
    const { viewport, rows } = model;
    const { Width, Height, ToLocal } = SpaceOf(this.#pointer.Element);
    const { X, Y } = ToLocal(this.#pointer);
    const y = Math.max(0, Math.min(Y, Height)) + viewport.top;
    const row = rows.RowAt(y);
    if (!row || X < -Edge || X > Width + Edge) return [];

    const start = rows.StartOf(row.position);
    const part = (y - start) / (rows.StartOf(row.position + 1) - start);
    const end = part > 0.25 && part < 0.75 ? EndOf(model, row) : undefined;
    const into = end && { ...end, row, side: "into" as const };
    if (into && model.drag.Value!.ids.has(row.id)) return [];

    const side = part < 0.5 ? "before" : "after";
    const gap = row.position + +(side === "after");
    const [above, below] = [rows.At(gap - 1), rows.At(gap)];
    if (!above || below?.parent === above) return [into, { parent: below!.parent, index: 0, row, side }];

    // Where branches end, one gap belongs to several depths, and the pointer's distance from the edge chooses.
    const pointed = part > 1 ? 0 : (model.isRightToLeft ? Width - X : X) / Indent - 1;
    const ends: Row<T>[] = [];
    Closest(above, (ancestor) => ends.push(ancestor) > above.depth - (below?.depth ?? 0));
    ends.sort((a, b) => Math.abs(a.depth - pointed) - Math.abs(b.depth - pointed));
    return [into, ...ends.map(({ parent, index }) => ({ parent, index: index + 1, row, side }) as const)];
  }
}

import { AfterUpdate } from "../../Runtime";
import { Announce } from "../Announce";
import { SpaceOf, type IPoint } from "../Geometry/Space";
import type { Translate } from "../Translation";
import type { DraggedItems, IDragType } from "./DragType";
import { TargetsOf, type IDrop, type ITarget } from "./DropTarget";
import { TargetMarks, type DropState } from "./Marks";
import { ControlIn, NameOf } from "./Names";
import { Preview } from "./Preview";

/** What a drag is told as it starts. */
export interface ICargo<T> {
  readonly type: IDragType<T>;
  readonly items: DraggedItems<T>;
  readonly source: HTMLElement;
  /** What the items are called. */
  readonly label: string;
  readonly Translate: Translate;
  readonly IsStale: () => unknown;
  readonly onEnd: (isDropped: boolean) => unknown;
}

/** A target, and the place in it that is meant. */
export interface IAim<T> {
  readonly target: ITarget<T>;
  readonly drop: IDrop;
}

let current: { End(): void } | undefined;

/** One drag of some items, by whatever input. It asks and marks the targets, shows the preview, and ends in a drop or not. */
export class Haul<T> {
  readonly targets: ReadonlySet<ITarget<T>>;
  /** What runs as it ends. */
  readonly cleanUps: (() => void)[] = [];
  /** Where a drop would land now. */
  aim?: IAim<T>;
  /** What the preview calls the target, where no pointer shows it. */
  targetName?: string;
  isEnded = false;

  readonly #marks = new TargetMarks();
  /** Whether each target that has been seen would take the items at all. */
  readonly #ready = new Map<ITarget<T>, boolean>();
  /** The targets whose `canDrop` or `onOver` has thrown. It would throw again in each frame. */
  readonly #broken = new Set<ITarget<T>>();
  #state?: DropState;
  #preview?: Preview;

  constructor(readonly cargo: ICargo<T>) {
    this.targets = TargetsOf(cargo.type);
    current?.End();
    current = { End: () => this.End() };
  }

  /** The documents that have a target, besides the source's. */
  get otherDocuments(): Document[] {
    const documents = new Set([...this.targets].map(({ element }) => element.ownerDocument));
    return [...documents].filter((document) => document !== this.cargo.source.ownerDocument && document.defaultView);
  }

  AimAt(target: ITarget<T>, Event: IDrop["Event"], Point?: IPoint): IAim<T> {
    const { element } = target;
    const Local = Point && SpaceOf(element).ToLocal(Point);
    const IsByKeyboard = !Event.type.startsWith("pointer");
    return { target, drop: { Element: element, Source: this.cargo.source, Point, Local, IsByKeyboard, Event } };
  }

  Accepts({ target, drop }: IAim<T>): boolean {
    const { canDrop } = target.Options();
    return !!this.#Call(target, () => !canDrop || canDrop(this.cargo.items, drop));
  }

  /** Goes to the first of these that accepts. If none does, the first refuses. */
  Hover(aims: readonly IAim<T>[], event: IDrop["Event"]): DropState | undefined {
    if (this.cargo.IsStale()) this.Cancel();
    if (this.isEnded) return undefined;
    const aim = aims.find((aim) => this.Accepts(aim));
    if (aim?.target !== this.aim?.target) this.#Leave();
    this.aim = aim;
    const under = (aim ?? aims[0])?.target;
    this.#state = under && (aim ? "over" : "refused");
    for (const target of this.targets) {
      const { element } = target;
      if (element === this.cargo.source || (element === under?.element && target !== under)) continue;
      if (!this.#ready.has(target)) this.#ready.set(target, this.Accepts(this.AimAt(target, event)));
      const rest = this.#ready.get(target) ? "ready" : undefined;
      const look = target === aim?.target ? "over" : rest;
      this.#marks.Set(element, target === under ? this.#state : rest, target.Options().unmarked ? undefined : look);
    }
    if (aim) this.#Call(aim.target, () => aim.target.Options().onOver?.(this.cargo.items, aim.drop));
    return this.#state;
  }

  ShowPreview(document: Document, point: IPoint, isAbove?: boolean): void {
    if (this.isEnded) return;
    if (this.#preview?.document !== document) {
      const { type, items, source, label } = this.cargo;
      this.#preview?.Remove();
      this.#preview = new Preview(document, source, label);
      // Only now, so that a picture that throws is not tried again in each frame.
      this.#preview.Picture(type.Options.previewOf?.(items[0]));
    }
    if (this.targetName !== undefined) this.#preview.Name(this.targetName);
    this.#preview.Show(point, this.#state, isAbove);
  }

  /** Drops the items where they are, if they can be. */
  Drop(): void {
    const { aim } = this;
    const { items, label, Translate } = this.cargo;
    if (!aim || this.isEnded || !this.targets.has(aim.target)) return this.Cancel();
    const { target, drop } = aim;
    // Both come before the handler, which may know better.
    Announce(target.element, Translate("Dropped {items}: {target}", { items: label, target: NameOf(target) }));
    this.#Stop();
    if (target.element !== drop.Source) GiveFocus(target.element, drop.Source);
    try {
      target.scope.Run(() => target.Options().onDrop(items, drop));
    } finally {
      this.#Leave();
      this.cargo.onEnd(true);
    }
  }

  Cancel(): void {
    if (this.isEnded) return;
    Announce(this.cargo.source, this.cargo.Translate("Not dropped"));
    this.End();
  }

  /** Ends it with no drop, and no word. */
  End(): void {
    if (this.isEnded) return;
    this.#Stop();
    try {
      this.#Leave();
    } finally {
      this.cargo.onEnd(false);
    }
  }

  #Call(target: ITarget<T>, action: () => unknown): unknown {
    if (this.#broken.has(target)) return undefined;
    let result: unknown;
    this.#broken.add(target);
    target.scope.Run(() => {
      result = action();
      this.#broken.delete(target);
    });
    return result;
  }

  #Stop(): void {
    this.isEnded = true;
    current = undefined;
    for (const cleanUp of this.cleanUps) cleanUp();
    this.#marks.Clear();
    // The source may be going in the middle of a render, where another root cannot be taken apart.
    AfterUpdate(() => this.#preview?.Remove());
  }

  #Leave(): void {
    const target = this.aim?.target;
    this.aim = undefined;
    target?.scope.Run(() => target.Options().onLeave?.());
  }
}

/** The keys that follow, such as those of undo, belong to where the items went. */
function GiveFocus(element: HTMLElement, source: Element): void {
  if (element.ownerDocument !== source.ownerDocument) element.ownerDocument.defaultView?.focus();
  ControlIn(element).focus({ preventScroll: true });
}

// The writes that an import plans.
import type { IAssigned } from "../History/Assigned";
import { CanChangeInside, ChangeInside, DataCell, PropertyCell, RecordInside } from "../Objects/Cells";
import type { ICell, Recorder } from "../Objects/Cells";
import {
  CanResize,
  IsKeyed,
  SameItems,
  WriteEntries,
  WriteItems,
  type Keyed,
  type Sequence,
} from "../Objects/Collections";
import { Reach, type IGoal } from "../Objects/Goals";
import { IsChangeMark, IsObject } from "../Objects/Keys";
import { AreEqual, AreNear } from "../Objects/Walk";
import type { Report } from "./Report";
import { Quote } from "./Scalars";
import type { Spot } from "./Spot";

export interface IWrite extends IGoal {
  readonly spot: Spot;
  /** The cell around which the app is told of it. */
  readonly cell: ICell;
  /** Whether it runs code of the user's, which may refuse it, or change something else. */
  readonly RunsCode: boolean;
  isMinor?: boolean;
  /** With `mayGroup`, one record may stand for all the writes to an object. That costs less than one for each. */
  Record(record: Recorder, mayGroup: boolean): void;
  /** What it will change, if that is a property. Ask only where it runs no code. */
  AsAssigned?(): IAssigned | undefined;
  /** Says what is there in place of what was wanted. */
  Complaint(): string;
}

/** A cell should hold a value. */
export class Assignment implements IWrite {
  isMinor?: boolean;

  constructor(
    readonly cell: ICell,
    readonly value: unknown,
    readonly spot: Spot,
  ) {
    // A setter that finds its object marked as changed may take it that all have been told.
    this.isMinor = cell instanceof PropertyCell && IsChangeMark(cell.Container, cell.key);
  }

  get RunsCode(): boolean {
    return this.cell.isWatched || this.cell.givesCopies;
  }

  IsMet(): boolean {
    const now = this.cell.Value;
    return Object.is(now, this.value) || (IsObject(now) && this.cell.givesCopies && AreEqual(now, this.value));
  }

  IsNear(): boolean {
    return AreEqual(this.cell.Value, this.value, AreNear);
  }

  Pursue(): void {
    this.cell.Value = this.value;
  }

  Record(record: Recorder, mayGroup: boolean): void {
    const { cell } = this;
    if (mayGroup && cell instanceof PropertyCell) RecordInside(cell.parent, cell.Container, record);
    else cell.Record(record);
  }

  AsAssigned(): IAssigned | undefined {
    const { cell, value } = this;
    if (cell instanceof PropertyCell) return { owner: cell.Container, key: cell.key, before: cell.Value, after: value };
    return undefined;
  }

  Complaint(): string {
    const Show = (value: unknown): string => (this.cell instanceof DataCell ? JSON.stringify(value) : Quote(value));
    return `the preset has ${Show(this.value)}, but the object made it ${Show(this.cell.Value)}. Check what limits it.`;
  }
}

/** A collection should have these items or entries. */
export class Refill implements IWrite {
  isMinor?: boolean;

  constructor(
    readonly cell: ICell,
    readonly collection: Sequence | Keyed,
    readonly contents: unknown[] | Map<unknown, unknown>,
    readonly spot: Spot,
  ) {}

  get RunsCode(): boolean {
    return this.cell.givesCopies;
  }

  get IsPossible(): boolean {
    const { collection, contents } = this;
    if (!CanChangeInside(this.cell)) return false;
    if (!Array.isArray(collection)) return true;
    return (
      !Object.isFrozen(collection) && (CanResize(collection) || collection.length === (contents as unknown[]).length)
    );
  }

  IsMet(): boolean {
    const { contents } = this;
    if (this.cell.givesCopies) return AreEqual([...(this.cell.Value as Sequence)], [...contents]);
    const now = [...this.collection];
    return Array.isArray(contents) ? SameItems(now, contents) : SameItems(now.flat(), [...contents].flat());
  }

  IsNear(): boolean {
    return AreEqual(
      [...((this.cell.givesCopies ? this.cell.Value : this.collection) as Sequence)],
      [...this.contents],
      AreNear,
    );
  }

  Pursue(): void {
    ChangeInside(this.cell, this.collection, (collection) => {
      if (IsKeyed(collection)) WriteEntries(collection, this.contents as Map<unknown, unknown>);
      else WriteItems(collection, this.contents as unknown[]);
    });
  }

  Record(record: Recorder): void {
    RecordInside(this.cell, this.collection, record);
  }

  Complaint(): string {
    return "it does not take the preset's items as they are. Check for items that it holds only once.";
  }
}

/** Makes writes until they all hold. It throws for one whose setter does. */
export function Perform(writes: readonly IWrite[]): void {
  for (const { goal, thrown } of Reach(writes)) {
    if (!thrown) continue;
    goal.spot.Attempt(() => {
      throw thrown.error;
    });
  }
}

/** Reports the writes that do not hold. */
export function ReportUnmet(writes: readonly IWrite[], report: Report): void {
  for (const write of writes) {
    if (!write.IsMet() && !write.IsNear()) report.Refuse(write.spot, write.Complaint());
  }
}

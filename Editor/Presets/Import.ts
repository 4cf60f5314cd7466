import { ChangeOf, type IAssigned } from "../History/Assigned";
import type { Recording } from "../History/History";
import { IsHeardAround, NotifyAround, type ICell } from "../Objects/Cells";
import { AfterEditing } from "../Objects/Changes";
import type { Plan } from "./Plan";
import type { IImportResult } from "./Report";
import { Perform, ReportUnmet, type IWrite } from "./Writes";

/** How often an import looks again at what setters have made of its writes. */
const MaxRounds = 3;

/** Makes the writes of a plan, inside `Editing` and a transaction. `listenerOf` says who hears of a write to a cell. */
export function Import(
  MakePlan: () => Plan,
  history: Recording,
  listenerOf?: (cell: ICell) => () => unknown,
): IImportResult {
  const Tell = (cell: ICell): void => {
    NotifyAround(cell);
    if (listenerOf) AfterEditing(listenerOf(cell));
  };
  /** The cells of whose writes someone hears. */
  const heard = new Set<ICell>();

  const Record = (writes: readonly IWrite[], runsCode: boolean): void => {
    const assigned: IAssigned[] = [];
    for (const write of writes) {
      const { cell } = write;
      if (listenerOf || IsHeardAround(cell)) heard.add(cell);
      // With no setter among them, writes to properties change those alone, and nothing needs to be watched.
      const assignment = !runsCode && write.AsAssigned?.();
      if (assignment) assigned.push(assignment);
      else {
        const onRestored = heard.has(cell) ? (): void => Tell(cell) : undefined;
        write.Record((holder) => history.Record(holder, { onRestored }), !listenerOf);
      }
    }
    if (assigned.length) history.Add(ChangeOf(assigned, () => heard.forEach(Tell)));
  };

  let plan = MakePlan();
  const first = plan.report;
  let writes: IWrite[] = [];
  for (let round = 0; round < MaxRounds && plan.writes.length; round++) {
    const runsCode = round > 0 || plan.writes.some((write) => write.RunsCode);
    // What a setter has moved away from the preset's value gives way to what the preset changes.
    if (round > 0) for (const write of plan.writes) write.isMinor = true;
    Record(plan.writes, runsCode);
    writes = writes.concat(plan.writes);
    Perform(writes);
    if (!runsCode) break;
    // A setter may have changed what was right already, or put a new object where one was filled.
    plan = MakePlan();
  }
  heard.forEach(Tell);

  const { report } = plan;
  ReportUnmet(plan.writes, report);
  for (const [path, problem] of first.doubted) report.doubted.set(path, problem);
  return report.ToResult();
}

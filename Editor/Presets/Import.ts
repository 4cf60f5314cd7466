import type { History } from "../History/History";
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
  history: History,
  listenerOf?: (cell: ICell) => () => unknown,
): IImportResult {
  const Tell = (cell: ICell): void => {
    NotifyAround(cell);
    if (listenerOf) AfterEditing(listenerOf(cell));
  };
  let plan = MakePlan();
  const first = plan.report;
  let writes: IWrite[] = [];
  for (let round = 0; round < MaxRounds && plan.writes.length; round++) {
    for (const write of plan.writes) {
      // What a setter has moved away from the preset's value gives way to what the preset changes.
      write.isMinor = round > 0;
      const onRestored = listenerOf || IsHeardAround(write.cell) ? (): void => Tell(write.cell) : undefined;
      write.Record((holder) => history.Record(holder, { onRestored }), !listenerOf);
    }
    writes = writes.concat(plan.writes);
    Perform(writes);
    if (!plan.writes.some((write) => write.RunsCode)) break;
    // A setter may have changed what was right already, or put a new object where one was filled.
    plan = MakePlan();
  }
  for (const { cell } of writes) Tell(cell);

  const { report } = plan;
  ReportUnmet(plan.writes, report);
  for (const [path, problem] of first.doubted) report.doubted.set(path, problem);
  return report.ToResult();
}

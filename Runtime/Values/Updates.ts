// An update is all that follows from some changes: listeners, renders, commits, and what waits for its end.
import { Development, Fault } from "../Basics/Development";
import { Announce, NextTurn, Untracked, type Source } from "./Tracking";

const MaxPasses = 100;

/** A step of an update. In an update that does not settle it is `dropped`, and only tidies up. */
type Job = (dropped: boolean) => void;

// An update runs the first queue that has jobs, again and again until all are empty.
export const listenerJobs: Job[] = [];
export const renderJobs: Job[] = [];
export const commitJobs: Job[] = [];
const afterJobs: Job[] = [];
const queues = [listenerJobs, renderJobs, commitJobs, afterJobs];

/** Errors that nothing took. They are thrown to whoever caused the update, once it has finished. */
export const unhandled: unknown[] = [];

/** Takes the error of an update that does not settle. */
export interface ISuspect {
  Blame(problem: string, advice: string | undefined): void;
}

let batches = 0;
let suspect: ISuspect | undefined;

/** Names what is at fault if the update under way does not settle. The last one named is. */
export function Suspect(latest: ISuspect): void {
  suspect = latest;
}

/** Gathers the changes that `action` makes, and applies them once at its end. Returns what `action` returns. */
export function Batch<T>(action: () => T): T {
  batches++;
  try {
    return action();
  } catch (error) {
    if (batches > 1) throw error;
    // What was changed before the error still shows. Flush throws this error, with any that it meets.
    unhandled.push(error);
    return undefined as never;
  } finally {
    batches--;
    Flush();
  }
}

/** Runs `callback` once the changes made so far are in the DOM: at once, unless a batch or an update is under way. */
export function AfterUpdate(callback: () => void): void {
  afterJobs.push((dropped) => {
    if (!dropped) callback();
  });
  Flush();
}

/** Records a change, and applies it unless a batch or an update is under way. */
export function Notify(source: Source): void {
  Announce(source);
  Flush();
}

function RunQueue(queue: Job[], dropped: boolean): void {
  for (const job of queue.splice(0)) {
    NextTurn();
    try {
      job(dropped);
    } catch (error) {
      unhandled.push(error);
    }
  }
}

/** Applies all that is waiting, even inside a batch. */
export function RunQueues(): void {
  const passes = queues.map(() => 0);
  let overruns = 0;
  for (;;) {
    const index = queues.findIndex((queue) => queue.length);
    if (index < 0) return;
    passes[index]!++;
    if (passes[index]! <= MaxPasses) {
      RunQueue(queues[index]!, overruns > 1);
      continue;
    }
    // What is waiting is dropped, and the update goes on, so that the error can be shown. A second time, it ends.
    passes.fill(0);
    for (const queue of queues) if (queue !== commitJobs) RunQueue(queue, true);
    overruns++;
    if (overruns === 1) ReportOverrun();
  }
}

function ReportOverrun(): void {
  const problem = `An update took over ${MaxPasses} passes`;
  const advice = Development && "Look for a value that is changed on every pass.";
  if (suspect) suspect.Blame(problem, advice);
  else unhandled.push(Fault(problem, advice));
}

function Flush(): void {
  if (batches) return;
  batches++;
  try {
    Untracked(RunQueues);
  } finally {
    batches--;
    suspect = undefined;
  }
  ThrowUnhandled();
}

/** Throws the unhandled errors from position `from` on, if there are any. */
export function ThrowUnhandled(from = 0): void {
  if (unhandled.length <= from) return;
  const errors = unhandled.splice(from);
  throw errors.length > 1 ? new AggregateError(errors, errors.map(String).join("\n")) : errors[0];
}

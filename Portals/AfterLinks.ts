import { listenerJobs } from "../Runtime/Seams/Kinds";

/** Runs a job once every link has followed its target. Links do that in the next round of listeners, so it waits for two. */
export function AfterLinks(job: () => unknown): void {
  listenerJobs.push(() => listenerJobs.push(job));
}

import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, Previous, UseContext, UseExternal, type IComponent } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { Card } from "./Card";
import { Farm, type IJob } from "./Farm";
import * as Styles from "./Styles";

export const JobsPage = Memo(
  () => {
    const farm = UseContext(Farm);
    const jobs = UseExternal(farm.subscribe, farm.getState, farm);
    const done = jobs.reduce((sum, job) => sum + job.done, 0);
    const finished = jobs.filter((job) => job.done === job.frames);
    const running = jobs.filter((job) => !finished.includes(job));
    return Layout.Col(
      Card("Frames rendered", Total(done)),
      Section("Running", running),
      Section("Finished", finished),
    ).WithStyle({ gap: 8 });
  },
  { name: "JobsPage" },
);

/** A body of its own, so that only this renders in each frame of the glide. */
const Total = Memo(
  (done: number) => {
    const change = done - (Previous(done) ?? done);
    return Layout.Flex(
      [
        Common.Text(Math.round(Async.Transition(done, 600))).WithClasses(Styles.Figure),
        change > 0 && Common.Text(`+${change} in the last step`).WithClasses(Styles.Hint),
      ],
      { align: "baseline", gap: 8 },
    );
  },
  { name: "Total" },
);

/** The card shows only while it has a row. */
const Section = (title: string, jobs: readonly IJob[]): IComponent =>
  Utils.IfAny(
    Utils.ForEach(jobs, (job) => job.id, JobRow),
    (rows) => Card(title, Layout.Col(rows).Manipulate(Utils.AnimateChildren())),
  );

const JobRow = (job: IJob): IComponent =>
  Layout.Grid(
    [
      Utils.RouteLink(Utils.PathTo("/jobs/:id", { id: job.id }), job.name),
      Common.ProgressBar(Async.Transition(job.done, 600), { max: job.frames }),
    ],
    { columns: "140px 1fr", align: "center" },
  );

import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, Remember, UseContext, UseExternal, type Child } from "lithium-ts/Runtime";
import { Card } from "./Card";
import { Farm } from "./Farm";
import * as Styles from "./Styles";

export const JobPage = Memo(
  (id: string) => {
    const farm = UseContext(Farm);
    const job = UseExternal(farm.subscribe, () => farm.getState().find((other) => other.id === id), farm);
    if (!job) return Common.HelpBox(`There is no job called "${id}".`, { variant: "warning" });

    const Log = (): Child => {
      const log = Async.Stream((signal) => farm.log(id, signal), farm, id);
      return Async.Await(log, { result: (lines) => Common.Element("pre", { class: Styles.Log }, lines.join("\n")) });
    };

    /** Says for a moment that it has worked. */
    const Restart = (): Child => {
      const isDone = Remember(false);
      Async.Delay(isDone.Value && (() => (isDone.Value = false)), 1500);
      const onClick = (): void => {
        farm.dispatch({ type: "restart", id });
        isDone.Value = true;
      };
      return Common.Button(onClick, isDone.Value ? "Restarted" : "Restart");
    };

    return Layout.Col(
      Card(job.name, Common.ProgressBar(job.done, { label: "Frames", max: job.frames }), { aside: Restart }),
      Card("Log", Log),
    ).WithStyle({ gap: 8 });
  },
  { name: "JobPage" },
);

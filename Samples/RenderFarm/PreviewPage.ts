import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import { Memo, Remember } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";
import { Card } from "./Card";

const DegreesPerMs = 90 / 1000;

export const PreviewPage = Memo(
  () => {
    const isPlaying = Remember(false);
    const angle = Remember(0);
    Async.OnFrame(isPlaying.Value && ((delta) => (angle.Value = (angle.Value + delta * DegreesPerMs) % 360)));

    return Card(
      "Spinning logo",
      Common.Icon(Common.CubeIcon).WithStyle({
        width: 120,
        height: 120,
        margin: "24px auto",
        color: Theme.Accent,
        rotate: `${angle.Value}deg`,
      }),
      { aside: Common.Button(() => (isPlaying.Value = !isPlaying.Value), "Play", { pressed: isPlaying.Value }) },
    );
  },
  { name: "PreviewPage" },
);

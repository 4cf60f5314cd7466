import { Await, Debounced, Delay, Interval, Lazy, Load, OnFrame, RememberTask, Stream } from "lithium-ts/Async";
import type { IComponent } from "lithium-ts/Runtime";

declare const isOn: boolean;
declare const Panel: (name: string, size?: number) => IComponent;
declare function Count(): AsyncIterable<number>;

Await(
  Load(async (_, report) => (report(0.5), "a")),
  { result: (text) => text.length, loading: (progress) => progress?.toFixed() },
);
Stream(Count).Result satisfies number | undefined;
Stream(async () => Count()).Result satisfies number | undefined;
// @ts-expect-error
Stream(async () => 1);

RememberTask().Run(async () => {}) satisfies Promise<boolean>;
// @ts-expect-error
void RememberTask<number>().Run(async () => "a");

Lazy(async () => Panel)("a", 1);
Lazy(async () => ({ default: Panel }))("a");
// @ts-expect-error
Lazy(async () => Panel)(1);
// @ts-expect-error
Lazy(async () => ({ Panel }));

Interval(isOn && (() => 1), 10);
OnFrame(isOn && ((delta) => delta.toFixed()));
Debounced("a", 10) satisfies string;
// @ts-expect-error
Delay(10, () => {});

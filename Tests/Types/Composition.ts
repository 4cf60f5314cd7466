import { IntField } from "lithium-ts/Fields";
import { Previous, RememberModel, UseExternal } from "lithium-ts/Runtime";
import { CreateAction, MatchPath, OnAction, PathTo, Route, UseAction } from "lithium-ts/Utils";
import type { Store } from "redux";
import type { BehaviorSubject } from "rxjs";

// @ts-expect-error
Previous(1) satisfies number;

const counter = RememberModel(0, { Add: (count, by: number) => count + by, Reset: () => 0 });
counter.Add(1);
counter.Reset();
counter.Value satisfies number;
RememberModel(false, { Flip: (isOn) => !isOn }).Flip();
RememberModel([] as string[], { Add: (names, name: string) => [...names, name] }).Add("a");
// @ts-expect-error
counter.Add("1");
// @ts-expect-error
counter.Remove();
// @ts-expect-error
counter.Value = 1;
// @ts-expect-error
IntField(counter);
// @ts-expect-error
RememberModel(0, { Spoil: () => "a" });

declare const store: Store<{ count: number }>;
declare const subject: BehaviorSubject<string>;
UseExternal(store.subscribe, () => store.getState().count) satisfies number;
UseExternal(
  (listener) => subject.subscribe(listener),
  () => subject.value,
) satisfies string;

const Rename = CreateAction<(id: number, name: string) => boolean>("Rename");
OnAction(Rename, (id, name) => name.length > id);
UseAction(Rename)(1, "a") satisfies boolean;
// @ts-expect-error
UseAction(Rename)("a");
// @ts-expect-error
OnAction(Rename, (id: string) => !id);

Route({
  "/": () => null,
  "/users/:id/:tab?": ({ id, tab }) => [id.length, tab?.length],
  "/files/*path": ({ path }) => path.join(),
  "/*": () => null,
});
// @ts-expect-error
Route({ "/users/:id": ({ name }) => name });
// @ts-expect-error
Route({ "/users/:id?": ({ id }) => id.length });
// @ts-expect-error
Route({ users: () => null });
MatchPath("/users/:id", "/")?.id satisfies string | undefined;
PathTo("/");
PathTo("/users/:id?");
PathTo("/users/:id/*rest", { id: 7, rest: ["a"] });
// @ts-expect-error
PathTo("/users/:id");
// @ts-expect-error
PathTo("/users/:id", { id: undefined });
// @ts-expect-error
PathTo("/users/:id", { name: "a" });

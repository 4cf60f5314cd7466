import { Await, Load } from "lithium-ts/Async";
import { Text } from "lithium-ts/Common";
import { Derive, MutableList, MutableValue, RememberRef } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";

const flag = new MutableValue(true);
const user = new MutableValue<{ name: string } | null>(null);
const Branch = () => "a";
declare const mode: "edit" | "view";
declare const maybe: boolean | undefined;

Utils.If(flag.Value, Branch);
Utils.If(maybe, Branch, Branch);
// @ts-expect-error
Utils.If(flag, Branch);
// @ts-expect-error
Utils.If(new MutableList().Count, Branch);
// @ts-expect-error
Utils.If(true, Text("a"));
// @ts-expect-error
Utils.Disabled(flag);
// @ts-expect-error
Utils.ObjectUtils.When(1, flag, (n) => n);

Utils.Switch(flag.Value, Branch, Branch);
Utils.Switch(2, Branch, Branch, Branch);
Utils.Switch(mode, { edit: Branch, view: Branch });
// @ts-expect-error
Utils.Switch(flag, Branch, Branch);
// @ts-expect-error
Utils.Switch(mode, { edit: Branch });
// @ts-expect-error
Utils.Switch(mode, { edit: Branch, view: Branch, other: Branch });

Utils.Let(user.Value, ({ name }) => name, Branch);
Utils.Let(maybe, (value) => String(value satisfies boolean));
const Optional = <T extends object>(value: T | undefined) => Utils.Let(value, String);
const derived = Derive(() => user.Value);
// @ts-expect-error
Utils.Let(user, Branch);
// @ts-expect-error
Utils.Let(derived, Branch);

const users = new MutableList([{ name: "a" }]);
Utils.ForEach(
  users,
  ({ name }) => name,
  ({ name }, index) => name + index.toFixed(),
);
// @ts-expect-error
Utils.ForEach(users, (item) => item, Branch);

Utils.On("keydown", (event) => event.key);
Utils.On("picked", (event: CustomEvent<number>) => event.detail);
Utils.OnClick(async (event) => event.clientX);
// @ts-expect-error
Utils.On("click", (event) => event.key);
// @ts-expect-error
Utils.On("click", (event: KeyboardEvent) => event.key);

Utils.Ref(RememberRef<HTMLInputElement | null>(null));
Utils.Ref((element) => element?.focus());
// @ts-expect-error
Utils.Ref(RememberRef(0));

const Tooltip = Utils.DefineManipulator<[text: string]>((element, latest) => void (element.title = latest()[0]));
Text("a").Manipulate(Tooltip("a"), flag.Value && Tooltip("b"));
// @ts-expect-error
Tooltip(1);

const load = Load(async (signal) => signal.aborted);
Await(load, { result: (value) => String(value satisfies boolean) });
// @ts-expect-error
load.Result satisfies boolean;
// @ts-expect-error
Await(load, { loading: Branch });

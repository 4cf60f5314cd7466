import { Text } from "lithium-ts/Common";
import { Row } from "lithium-ts/Layout";
import {
  Cache,
  Composable,
  CreateContext,
  Derive,
  Memo,
  MutableDictionary,
  MutableList,
  MutableValue,
  OnChange,
  OnDestroy,
  OnInit,
  ProvideContext,
  Remember,
  RememberList,
  Use,
  UseContext,
  WithSetup,
  WithState,
  type IComponent,
} from "lithium-ts/Runtime";

const n = new MutableValue(0);
const flag = new MutableValue(true);

// What users will write.
OnInit(() => n.Value++);
OnInit(async () => void (await Promise.resolve()));
OnChange(() => () => n.Value--, n, "a");
OnDestroy(() => n.Value++);
Remember(false).Value = true;
Remember<string | null>(null).Value = "a";
RememberList(["a"]).Add("b");
RememberList(() => [1]).Add(2);
Cache(() => 1, n) satisfies number;
Use(() => new MutableList<number>()) satisfies MutableList<number>;
Row("a", 1, null, undefined, flag.Value && Text("a"), [[Text("b")]], new Set(["c"]), new MutableList(["d"]));
WithState(() => [flag.Value ? "a" : null], { name: "Card", isStatic: true });

// @ts-expect-error
Row(n);
// @ts-expect-error
Text(n);
// @ts-expect-error
Row(() => Text("a"));
// @ts-expect-error
WithState(async () => "a");
// @ts-expect-error
Text("a").WithConditionalStyle(flag, {});
// @ts-expect-error
Text("a").When(flag, (text) => text);
// @ts-expect-error
Text("a").When(n.Value, (text) => text);
// @ts-expect-error
Text("a").Id(undefined);
// @ts-expect-error
Text("a").Manipulate(() => {});
// @ts-expect-error
Derive(() => 1).Value = 2;
// @ts-expect-error
n.Is("a");
// @ts-expect-error
Use(() => ({}));
// @ts-expect-error
new MutableDictionary<string, number>().Get("a") satisfies number;

const Card = Memo((name: string, count = 0) => name + count);
Card("a") satisfies IComponent;
// @ts-expect-error
Card(1);

const Counter = WithSetup(() => {
  const count = Remember(0);
  return (label: string) => label + count.Value;
});
Counter("a");
// @ts-expect-error
Counter();
// A setup may take just the first of the arguments.
WithSetup((start: number) => (_start: number, label: string) => label + start)(1, "a");

class Panel extends Composable {
  protected Layout(): IComponent {
    return Text("a");
  }
}
Row(new Panel(), new Panel().Id(1)) satisfies IComponent;
// @ts-expect-error
Row(Panel);

abstract class Tool {
  abstract readonly name: string;
}
const Size = CreateContext("Size", 1);
UseContext(Tool).name satisfies string;
UseContext(Size) satisfies number;
ProvideContext(Size, 2);
// @ts-expect-error
ProvideContext(Size, "large");
// @ts-expect-error
UseContext(Size) satisfies string;
// @ts-expect-error
UseContext("Size");

import { Element, Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import {
  AfterUpdate,
  Memo,
  Mount,
  MutableValue,
  OnChange,
  OnDestroy,
  OnInit,
  Remember,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { Try } from "lithium-ts/Utils";
import { NewContainer, Settle, Show, Stateful, Thrown } from "../Support";

function Throw(message: string): never {
  throw new Error(message);
}

function ShowAndCollect(child: Child) {
  const messages: string[] = [];
  return { ...Show(child, { onError: (error) => messages.push((error as Error).message) }), messages };
}

describe("with no Try", () => {
  const Fragile = (value: MutableValue<number>) =>
    WithState(() => (value.Value === 1 ? Throw("Broken") : Stateful(`s${value.Value}`)));

  test("a failed body keeps its DOM and state, the update finishes, and the error is thrown to its cause", () => {
    const value = new MutableValue(0);
    const view = Show(WithState(() => [Fragile(value), value.Value]));
    expect(() => value.Value++).toThrow("Broken");
    expect(view.Text()).toBe("(s0)1");
    value.Value++;
    expect(view.Text()).toBe("(s0>s2)2");
  });

  test("onError gets the error instead", () => {
    const value = new MutableValue(0);
    const view = ShowAndCollect(Fragile(value));
    value.Value++;
    expect(view.messages).toEqual(["Broken"]);
  });

  test("a body that failed at first shows in its own position at the next change", () => {
    const value = new MutableValue(1);
    const init = jest.fn();
    const late = WithState(() => (OnInit(init), value.Value === 1 ? Throw("Broken") : Remember("b").Value));
    const view = ShowAndCollect(Box("a", late, "c"));
    expect(init).not.toHaveBeenCalled();
    value.Value++;
    expect([view.Text(), init.mock.calls.length]).toEqual(["abc", 1]);
  });

  test("a failed Memo renders again when it goes back to its last good arguments", () => {
    const Card = Memo((text: string) => text || Throw("Empty"));
    const view = ShowAndCollect(Card("a"));
    for (const text of ["", "a", "b"]) view.Update(Card(text));
    expect([view.Text(), view.messages]).toEqual(["b", ["Empty"]]);
  });

  test("several errors become an AggregateError", () => {
    const value = new MutableValue(0);
    Show([Fragile(value), Fragile(value)]);
    const error = Thrown(() => value.Value++);
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors).toHaveLength(2);
  });

  test("a thrown undefined is still thrown", () => {
    const body = () => {
      throw undefined;
    };
    expect(Thrown(() => Show(WithState(body)))).toBeUndefined();
  });

  test("onError may show the error in the same root", () => {
    const message = new MutableValue("");
    const view = Show([WithState(() => message.Value), WithState(() => Throw("Broken"))], {
      onError: (error) => (message.Value = (error as Error).message),
    });
    expect(view.Text()).toBe("Broken");
  });

  test("an async OnInit that rejects reaches onError", async () => {
    const view = ShowAndCollect(WithState(() => void OnInit(async () => Throw("Late"))));
    await Settle();
    expect(view.messages).toEqual(["Late"]);
  });

  test("one failing clean-up skips no other", () => {
    const log: string[] = [];
    const Part = (name: string) =>
      WithState(() => {
        OnDestroy(() => Throw(name));
        OnInit(() => () => log.push(name));
        return Text(name);
      });
    const view = Show(Box(Part("a"), Part("b")));
    expect(Thrown(view.Dispose).errors.map(String)).toEqual(["Error: a", "Error: b"]);
    expect([log, view.Html()]).toEqual([["a", "b"], ""]);
  });
});

test.each<[string, () => Child]>([
  ["a body", () => Throw("Broken")],
  ["OnInit", () => void OnInit(() => Throw("Broken"))],
  ["a deep body", () => Nest(50, () => Throw("Broken"))],
])("if Mount throws for %s, nothing stays mounted", (_, broken) => {
  const [container, foreign] = [NewContainer(), NewContainer()];
  const value = new MutableValue(0);
  let live = 0;
  const sound = jest.fn(() => (OnInit(() => (live++, () => live--)), value.Value));
  const tree = [WithState(sound), Portal("away", new Link(foreign)), Anchor(new Link()), WithState(broken)];
  expect(() => Mount(tree, container)).toThrow("Broken");
  value.Value++;
  expect([container.childNodes.length, foreign.childNodes.length, live, sound.mock.calls.length]).toEqual([0, 0, 0, 1]);
});

describe("an error in a handler", () => {
  const Guarded = (onClick: () => unknown) =>
    Try(
      () => Element("p", { onClick }, "content"),
      () => "fallback",
    );

  test("goes to onError, thrown or rejected, and not to Try", async () => {
    const view = ShowAndCollect([Guarded(() => Throw("Now")), Guarded(async () => Throw("Later"))]);
    for (const p of view.container.querySelectorAll("p")) p.click();
    await Settle();
    expect([view.messages, view.Text()]).toEqual([["Now", "Later"], "contentcontent"]);
  });

  test("goes to the browser when there is no onError, after its changes have shown", () => {
    const value = new MutableValue(0);
    const view = Show([Guarded(() => [value.Value++, Throw("Broken")]), WithState(() => value.Value)]);
    const heard = jest.fn((event: ErrorEvent) => (event.preventDefault(), event.message));
    window.addEventListener("error", heard, { once: true });
    view.Find("p").click();
    expect(heard).toHaveReturnedWith("Broken");
    expect(view.Text()).toBe("content1");
  });
});

function Nest(depth: number, last: () => Child): Child {
  return WithState(() => (depth > 1 ? Nest(depth - 1, last) : last()));
}

describe("limits", () => {
  test.each<[string, () => Child]>([
    ["a body", () => Remember(0).Value++],
    [
      "OnChange",
      () => {
        const count = Remember(0);
        return void OnChange(() => count.Value++, count);
      },
    ],
  ])("a value that %s changes on every pass is one error that names the component", (_, body) => {
    const view = ShowAndCollect(WithState(body, { name: "Restless" }));
    expect(view.messages).toEqual([expect.stringMatching(/100 passes.*Restless/)]);
    view.Update("calm");
    expect(view.Text()).toBe("calm");
  });

  test("onError can show that an update did not settle", () => {
    const message = new MutableValue("");
    const view = Show([WithState(() => message.Value), WithState(() => void Remember(0).Value++)], {
      onError: () => (message.Value = "Stopped"),
    });
    expect(view.Text()).toBe("Stopped");
  });

  test("subscribers or AfterUpdate callbacks that never settle are an error", () => {
    const value = new MutableValue(0);
    value.Subscribe(() => value.Value++);
    expect(() => value.Value++).toThrow(/100 passes/);
    const Again = (): void => AfterUpdate(Again);
    expect(Again).toThrow(/100 passes/);
  });

  test("an update that settles within 100 passes is no error", () => {
    const body = () => {
      const count = Remember(0);
      OnChange(() => count.Value < 95 && count.Value++, count);
      return count.Value;
    };
    expect(Show(WithState(body)).Text()).toBe("95");
  });

  test("1,000 nested bodies work, and one more is an error that says so", () => {
    expect(Show(Nest(1000, () => "deep")).Text()).toBe("deep");
    expect(() => Show(Nest(1001, () => "deep"))).toThrow(/1,000/);
  });

  test("a body that renders itself twice over is that error too, not a hang", () => {
    const fuse = 5000;
    let runs = 0;
    const Fork = (): Child => WithState(() => ++runs < fuse && [Fork(), Fork(), "."]);
    const view = ShowAndCollect(Fork());
    expect(runs).toBeLessThan(fuse);
    expect(view.messages[0]).toMatch(/1,000/);
  });
});

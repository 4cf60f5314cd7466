import { Button } from "lithium-ts/Common";
import { Link, Portal } from "lithium-ts/Portals";
import { Memo, MutableValue, WithState, type Child } from "lithium-ts/Runtime";
import { CreateAction, OnAction, UseAction } from "lithium-ts/Utils";
import { NewContainer, Show } from "../Support";

const Ask = CreateAction<(question: string) => string>("Ask");
let ask: (question: string) => string;
const Asker = Memo(() => void (ask = UseAction(Ask)), { name: "Asker" });
const Answerer = (name: string, child: Child) =>
  WithState(() => (OnAction(Ask, (question) => `${name}:${question}`), child));

test("the nearest handler answers, and a handler of another action is passed by", () => {
  const Other = CreateAction("Ask");
  Show(
    Answerer(
      "outer",
      Answerer(
        "inner",
        WithState(() => (OnAction(Other, () => {}), Asker())),
      ),
    ),
  );
  expect(ask("why")).toBe("inner:why");
});

test("a handler passes an action on by sending it itself", () => {
  const middle = WithState(() => {
    const outer = UseAction(Ask);
    OnAction(Ask, (question) => outer(`${question}?`));
    return Asker();
  });
  Show(Answerer("outer", middle));
  expect(ask("why")).toBe("outer:why?");
});

test("the latest handler answers, and senders do not render for it", () => {
  const body = jest.fn(() => void (ask = UseAction(Ask)));
  const sender = WithState(body);
  Show(Answerer("first", sender)).Update(Answerer("second", sender));
  expect([ask("why"), body.mock.calls.length]).toEqual(["second:why", 1]);
});

test("an action goes through a portal to where the content was declared", () => {
  const [Close, handler, foreign] = [CreateAction("Close"), jest.fn(), NewContainer()];
  const content = Portal(
    WithState(() => Button(UseAction(Close), "Close")),
    new Link(foreign),
  );
  Show(WithState(() => (OnAction(Close, handler), content)));
  foreign.querySelector("button")!.click();
  expect(handler).toHaveBeenCalledTimes(1);
});

test("a handler runs as one batch", () => {
  const count = new MutableValue(0);
  const seen: number[] = [];
  Show(WithState(() => (seen.push(count.Value), OnAction(Ask, () => `${count.Value++}${count.Value++}`), Asker())));
  ask("");
  expect(seen).toEqual([0, 2]);
});

test("with no handler the fallback answers, and with no fallback the sender fails by name", () => {
  const Optional = CreateAction<() => string>("Optional", () => "fallback");
  expect(Show(WithState(() => UseAction(Optional)())).Text()).toBe("fallback");
  expect(() => Show(Asker())).toThrow("Nothing handles the action Ask above Asker. Call OnAction in an ancestor.");
});

import * as Common from "lithium-ts/Common";
import { ComposableWindow, type IWindowOptions } from "lithium-ts/Editor";
import { Batch, MutableValue, OnDestroy, OnInit, Remember, WithState, type Child } from "lithium-ts/Runtime";
import { Fire, NewContainer, Show, Warnings } from "../Support";

const windows: Tool[] = [];

class Tool extends ComposableWindow {
  readonly title = new MutableValue("Tool");
  constructor(readonly body: (tool: Tool) => Child = Counter) {
    super();
    windows.push(this);
  }
  get WindowName(): string {
    return this.title.Value;
  }
  protected Layout(): Child {
    return this.body(this);
  }
}

function Counter(): Child {
  const count = Remember(0);
  return Common.Element("button", { id: "count", onClick: () => count.Value++ }, count.Value);
}

const Frames = () => [...document.querySelectorAll<HTMLElement>("[role=dialog]")];
const Find = (selector: string) => document.querySelector<HTMLElement>(selector)!;
const Named = (label: string) => Find(`[aria-label="${label}"]`);

afterEach(() => {
  for (const window of windows.splice(0)) window.Close();
  localStorage.clear();
});

test("one call shows a window, and closing it leaves the page as it was", () => {
  const [destroyed, onClosed] = [jest.fn(), jest.fn()];
  const tool = new Tool(() => (OnDestroy(destroyed), "Hello")).Show({ onClosed });
  expect(Named("Tool").textContent).toBe("ToolHello");
  Named("Close").click();
  tool.Close();
  expect(document.body.innerHTML).toBe("");
  expect([destroyed.mock.calls.length, onClosed.mock.calls.length]).toEqual([1, 1]);
  expect(Warnings()).toEqual([]);
});

test("IsOpen and a title that reads a value are tracked, and a title stays text", () => {
  const tool = new Tool();
  const shown = Show(WithState(() => String(tool.IsOpen)));
  tool.Show();
  expect(shown.Text()).toBe("true");
  tool.title.Value = "<b>{name}</b>";
  expect(Find("[data-title]").textContent).toBe("<b>{name}</b>");
  tool.Close();
  expect(shown.Text()).toBe("false");
});

test("showing an open window raises it and keeps its state; reopening starts afresh", () => {
  const tool = new Tool().Show();
  new Tool(() => "other").Show();
  Find("#count").click();
  const Levels = () => Frames().map((frame) => Number(frame.style.zIndex));
  expect(Levels()[0]).toBeLessThan(Levels()[1]!);
  tool.Show();
  expect(Levels()[0]).toBeGreaterThan(Levels()[1]!);
  expect([Frames().length, Find("#count").textContent]).toEqual([2, "1"]);
  Batch(() => (tool.Close(), tool.Show()));
  expect([Frames().length, Find("#count").textContent]).toEqual([2, "0"]);
});

test("collapsing keeps the content's state, and a window that starts collapsed makes none until opened", () => {
  new Tool().Show({ initiallyCollapsed: true });
  expect(Find("#count")).toBeNull();
  Named("Collapse Tool").click();
  Find("#count").click();
  Fire(Named("Move Tool"), "dblclick");
  expect(Find("#count").closest("[hidden]")).not.toBeNull();
  Named("Collapse Tool").click();
  expect([Find("#count").textContent, Named("Collapse Tool").getAttribute("aria-expanded")]).toEqual(["1", "true"]);
});

test("the frame's own changes do not run Layout again", () => {
  const body = jest.fn(() => "x");
  const tool = new Tool(body).Show();
  Named("Collapse Tool").click();
  Fire(Named("Move Tool"), "keydown", { key: "ArrowLeft" });
  tool.title.Value = "Other";
  expect(body).toHaveBeenCalledTimes(1);
});

test("the sample of a stored place is read", () => {
  const sample = '{"version":1,"value":{"side":"left","x":40,"y":60,"width":420,"height":null,"collapsed":true}}';
  localStorage.setItem("lithium-window/Tool", sample);
  new Tool().Show();
  expect([Named("Tool").style.width, Named("Collapse Tool").getAttribute("aria-expanded")]).toEqual(["420px", "false"]);
  Named("Collapse Tool").click();
  expect(localStorage.getItem("lithium-window/Tool")).toBe(sample.replace("true", "false"));
});

test("a stored place that makes no sense is not used", () => {
  localStorage.setItem("lithium-window/Tool", '{"version":1,"value":{"side":"up","width":1e999}}');
  new Tool().Show();
  expect(Named("Tool").style.width).toBe("300px");
});

test.each<[IWindowOptions, string[]]>([
  [{}, ["lithium-window/Tool 2"]],
  [{ storageKey: "mine" }, ["mine"]],
  [{ storageKey: null }, []],
])("with %j, a second window of one name stores its place under %j", (options, keys) => {
  new Tool().Show();
  new Tool().Show(options);
  Frames()[1]!.querySelector<HTMLElement>("[aria-expanded]")!.click();
  expect(Object.keys(localStorage)).toEqual(keys);
  expect(Frames()[0]!.querySelector("[aria-expanded=true]")).not.toBeNull();
});

test("if Layout throws, Show does, and nothing stays", () => {
  const tool = new Tool(() => {
    throw new Error("Broken");
  });
  expect(() => tool.Show()).toThrow("Broken");
  expect([tool.IsOpen, document.body.innerHTML]).toEqual([false, ""]);
  const onError = jest.fn();
  expect(tool.Show({ onError }).IsOpen).toBe(true);
  expect(onError).toHaveBeenCalledTimes(1);
});

test.each([
  ["in its first render", (tool: Tool) => tool.Close()],
  ["in OnInit", (tool: Tool) => OnInit(() => tool.Close())],
])("a window may close itself %s", (_, close) => {
  const tool = new Tool((self) => (close(self), "x")).Show();
  expect([tool.IsOpen, document.body.innerHTML]).toEqual([false, ""]);
});

test("the options take away the close button and the edges, and translate the frame", () => {
  new Tool().Show({ dismissible: false, resizable: false, translations: { "Move {name}": "Flytt {name}" } });
  expect([Named("Close"), Find("[data-edges]")]).toEqual([null, null]);
  expect(Named("Flytt Tool")).not.toBeNull();
});

test("it takes the focus only when asked, and gives it back", () => {
  const opener = NewContainer().appendChild(document.createElement("button"));
  opener.focus();
  new Tool().Show().Close();
  expect(document.activeElement).toBe(opener);
  const tool = new Tool().Show({ focused: true });
  expect(document.activeElement).toBe(Named("Tool"));
  tool.Close();
  expect(document.activeElement).toBe(opener);
});

test("what is typed in a field does not reach the page, and shortcuts do", () => {
  new Tool(() => Common.Element("input")).Show();
  const heard: string[] = [];
  const Hear = (event: KeyboardEvent) => heard.push(event.key);
  document.addEventListener("keydown", Hear);
  Fire(Find("input"), "keydown", { key: "w" });
  Fire(Find("input"), "keydown", { key: "s", ctrlKey: true });
  document.removeEventListener("keydown", Hear);
  expect(heard).toEqual(["s"]);
});

test("a window's class is also an ordinary component, with no frame", () => {
  expect(Show(new Tool(() => "Docked")).Html()).toBe("Docked");
});

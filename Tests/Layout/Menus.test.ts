import { Element } from "lithium-ts/Common";
import { Slider } from "lithium-ts/Fields";
import { Box, ContextMenu, MenuButton, type MenuItems } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { OnClick, ProvideTranslations } from "lithium-ts/Utils";
import { Fire, Show, Warnings, type IShown } from "../Support";

const ShowOpen = (items: MenuItems): IShown => Show(MenuButton("Menu", items, { initiallyOpen: true }));

test("holes, and separators with nothing to separate, show nothing", () => {
  const shown = ShowOpen(["separator", { label: "a" }, "separator", false, "separator", { label: "b" }, "separator"]);
  expect([...shown.Find("[role=menu]").children].map((line) => line.localName)).toEqual(["div", "hr", "div"]);
  expect(Warnings()).toEqual([]);
});

test.each([
  [false, "menuitemcheckbox", [true, false]],
  [true, "menuitemradio", [true, true]],
])("with radio %s, choosing a bound %s twice gives %j", (radio, role, expected) => {
  const checked = new MutableValue(false);
  const seen: boolean[] = [];
  const shown = Show(MenuButton("Menu", [{ label: "a", checked, radio, onSelect: () => seen.push(checked.Value) }]));
  for (const before of [false, true]) {
    shown.Find("button").click();
    shown.Find(`[role=${role}][aria-checked=${before}]`).click();
  }
  expect(seen).toEqual(expected);
});

test("a function makes the items only while the menu is open, and follows what it reads", () => {
  const label = new MutableValue("a");
  const items = jest.fn(() => [{ label: label.Value }]);
  const shown = Show(MenuButton("Menu", items));
  expect(items).not.toHaveBeenCalled();
  shown.Find("button").click();
  label.Value = "b";
  expect(shown.Text()).toBe("Menub");
});

test("typing several letters finds the item that starts with them", () => {
  const clock = jest.spyOn(Event.prototype, "timeStamp", "get").mockReturnValue(1000);
  const shown = ShowOpen([{ label: "Save" }, { label: "Scale" }, { label: "Select" }]);
  for (const key of "se") Fire(document.activeElement!, "keydown", { key });
  clock.mockRestore();
  expect(shown.Find("[role=menuitem]:last-child")).toBe(document.activeElement);
});

test("a click on an item is no click on the anchor's ancestors, and a disabled item does nothing", () => {
  const [outer, onSelect] = [jest.fn(), jest.fn()];
  const items = [{ label: "a", onSelect, disabled: true }, { label: "b" }];
  const shown = Show(Box(MenuButton("Menu", items, { initiallyOpen: true })).Manipulate(OnClick(outer)));
  shown.Find("[aria-disabled]").click();
  shown.Find("[role=menuitem]:last-child").click();
  expect([outer.mock.calls, onSelect.mock.calls, shown.Text()]).toEqual([[], [], "Menu"]);
});

test.each([
  ["Linux", "Strg+Shift+S", "Control+Shift+S"],
  ["MacIntel", "⌘⇧S", "Meta+Shift+S"],
])("on %s a shortcut reads %s", (platform, text, aria) => {
  const spy = jest.spyOn(navigator, "platform", "get").mockReturnValue(platform);
  const menu = MenuButton("Menu", [{ label: "a", shortcut: "mod+shift+s" }], { initiallyOpen: true });
  const shown = Show(WithState(() => (ProvideTranslations({ Ctrl: "Strg" }), menu)));
  spy.mockRestore();
  expect(shown.Find("kbd").textContent).toBe(text);
  expect(shown.Find("[role=menuitem]").getAttribute("aria-keyshortcuts")).toBe(aria);
});

test.each([
  [{}, 1],
  [{ shortcuts: false }, 0],
  [{ disabled: true }, 0],
])("with %j a closed menu's shortcut fires %i times", (options, count) => {
  const onSelect = jest.fn();
  Show(MenuButton("Menu", [{ label: "a", shortcut: "F2", onSelect }], options));
  Fire(document.body, "keydown", { key: "F2" });
  expect(onSelect).toHaveBeenCalledTimes(count);
});

describe("a context menu", () => {
  test("makes its items from the event, and the innermost one that has any shows", () => {
    const onOpenChanged = jest.fn();
    const inner = ContextMenu(Element("p"), (event) => [event.clientX > 5 && { label: `At ${event.clientX}` }]);
    const shown = Show(ContextMenu(Box(inner), [{ label: "Outer" }], { onOpenChanged }));
    Fire(shown.Find("p"), "contextmenu", { clientX: 1 });
    expect(shown.Text()).toBe("Outer");
    Fire(shown.Find("p"), "contextmenu", { clientX: 9 });
    expect([shown.Text(), onOpenChanged.mock.calls]).toEqual(["At 9", [[true], [false]]]);
  });

  test("leaves the browser's menu to text inputs, and where it has no items", () => {
    const shown = Show([ContextMenu(Box(Element("input")), [{ label: "a" }]), ContextMenu(Element("p"), [])]);
    expect(["input", "p"].map((tag) => Fire(shown.Find(tag), "contextmenu").defaultPrevented)).toEqual([false, false]);
  });
});

describe("a press on a context menu's target", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  // jsdom has no PointerEvent.
  const Point = (target: Element, type: string, { clientX, ...init }: PointerEventInit = {}) =>
    target.dispatchEvent(
      Object.assign(new MouseEvent(type, { bubbles: true, clientX }), { pointerType: "touch", isPrimary: true }, init),
    );

  test.each<[string, number, PointerEventInit, (target: Element) => unknown]>([
    ["rests", 1, {}, (target) => Point(target, "pointermove", { clientX: 3 })],
    ["is a mouse's", 0, { pointerType: "mouse" }, () => {}],
    ["strays", 0, {}, (target) => Point(target, "pointermove", { clientX: 30 })],
    ["ends early", 0, {}, (target) => Point(target, "pointerup")],
    ["becomes a scroll", 0, {}, (target) => Point(target, "pointercancel")],
    ["gets a second finger", 0, {}, (target) => Point(target, "pointerdown", { isPrimary: false, pointerId: 2 })],
    ["the browser also takes for a long one", 1, {}, (target) => Fire(target, "contextmenu")],
    ["the browser reports late", 1, {}, (target) => (jest.advanceTimersByTime(600), Fire(target, "contextmenu"))],
  ])("that %s opens it %i times", (_, count, init, Then) => {
    const items = jest.fn(() => [{ label: "a" }]);
    const target = Show(ContextMenu(Element("p"), items)).Find("p");
    Point(target, "pointerdown", init);
    Then(target);
    jest.advanceTimersByTime(1000);
    expect(items).toHaveBeenCalledTimes(count);
  });

  test("that rests opens it from a slider's label, but not from its rail", () => {
    const slider = Slider(new MutableValue(0), { label: "Power", min: 0, max: 1 });
    const shown = Show(ContextMenu(Box(slider), [{ label: "a" }]));
    const opened = [shown.Find("[type=range]").parentElement!, shown.Find("[data-label]")].map((target) => {
      Point(target, "pointerdown");
      jest.advanceTimersByTime(1000);
      return !!shown.container.querySelector("[role=menu]");
    });
    expect(opened).toEqual([false, true]);
  });
});

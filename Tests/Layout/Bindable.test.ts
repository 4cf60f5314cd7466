// Every container that opens keeps its state in the same three ways.
import { Button } from "lithium-ts/Common";
import { Dialog, Foldout, MenuButton, Popup, type IOpenOptions } from "lithium-ts/Layout";
import { MutableValue, type IComponent } from "lithium-ts/Runtime";
import { Fire, Show, type IShown } from "../Support";

const Escape = (shown: IShown): unknown => Fire(shown.Find("[data-overlay]"), "keydown", { key: "Escape" });

const containers: [string, (options: IOpenOptions) => IComponent, (shown: IShown) => unknown][] = [
  ["Foldout", (options) => Foldout("Header", "Content", options), (shown) => shown.Find("button").click()],
  ["Popup", (options) => Popup(Button(jest.fn(), "Anchor"), "Content", options), Escape],
  ["Menu", (options) => MenuButton("Anchor", [{ label: "Content" }], options), Escape],
  ["Dialog", (options) => Dialog("Title", "Content", options), Escape],
];

const IsOpen = (shown: IShown): boolean =>
  shown.Text().includes("Content") && !shown.container.querySelector("[hidden]");

describe.each(containers)("%s", (_, Make, Close) => {
  test("holds its own state, which a later initiallyOpen does not change", () => {
    expect(IsOpen(Show(Make({})))).toBe(false);
    const onOpenChanged = jest.fn();
    const shown = Show(Make({ initiallyOpen: true, onOpenChanged }));
    expect(IsOpen(shown)).toBe(true);
    Close(shown);
    shown.Update(Make({ initiallyOpen: true, onOpenChanged }));
    expect([IsOpen(shown), onOpenChanged.mock.calls]).toEqual([false, [[false]]]);
  });

  test("follows and writes a mutable value, and reports only its own changes", () => {
    const open = new MutableValue(false);
    const onOpenChanged = jest.fn();
    const shown = Show(Make({ open, onOpenChanged }));
    open.Value = true;
    expect([IsOpen(shown), onOpenChanged.mock.calls]).toEqual([true, []]);
    Close(shown);
    expect([IsOpen(shown), open.Value, onOpenChanged.mock.calls]).toEqual([false, false, [[false]]]);
  });

  test("writes a plain object, and shows the change", () => {
    const open = { Value: true };
    const shown = Show(Make({ open }));
    Close(shown);
    expect([IsOpen(shown), open.Value]).toEqual([false, false]);
  });

  test("stays open when the holder refuses the change", () => {
    const shown = Show(Make({ open: Object.defineProperty({ Value: true }, "Value", { get: () => true, set() {} }) }));
    Close(shown);
    expect(IsOpen(shown)).toBe(true);
  });

  test("can be removed while open, and then leaves Escape alone", () => {
    Show(Make({ initiallyOpen: true })).Dispose();
    expect(Fire(document.body, "keydown", { key: "Escape" }).defaultPrevented).toBe(false);
  });
});

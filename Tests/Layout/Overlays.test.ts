import { Button, Element } from "lithium-ts/Common";
import { Dialog, MenuButton, Popup, Toolbar, Tooltip } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { ProvideTranslations, Ref } from "lithium-ts/Utils";
import { Fire, Show } from "../Support";

const Anchor = () => Button(() => {}, "Anchor");

test("a popup and its anchor describe each other, and its content can close it", () => {
  const shown = Show(Popup(Anchor(), (close) => Element("a", { onClick: close }, "Done")));
  const anchor = shown.Find("button");
  anchor.click();
  const popup = shown.Find("[role=dialog][aria-label=Anchor]");
  expect([anchor.getAttribute("aria-expanded"), anchor.getAttribute("aria-controls")]).toEqual(["true", popup.id]);
  shown.Find("a").click();
  expect([shown.Text(), document.activeElement]).toEqual(["Anchor", anchor]);
});

test("modifiers reach the anchor alone, through any number of wrappers", () => {
  const seen: unknown[] = [];
  const menu = MenuButton("Menu", [{ label: "a" }], { initiallyOpen: true });
  const shown = Show(
    Tooltip(menu, "Hint")
      .WithClasses("mine")
      .Manipulate(Ref((element) => seen.push(element))),
  );
  expect([...shown.container.querySelectorAll(".mine"), ...seen]).toEqual([shown.Find("button"), shown.Find("button")]);
});

test("Escape during a composition closes nothing, and a click made by a test outside does", () => {
  const shown = Show(Popup(Anchor(), Element("input"), { initiallyOpen: true }));
  Fire(shown.Find("input"), "keydown", { key: "Escape", isComposing: true });
  expect(shown.container.children).toHaveLength(2);
  document.body.click();
  expect(shown.container.children).toHaveLength(1);
});

test("a dialog takes and gives back the focus where there are no modal dialogs, and speaks the user's language", () => {
  const open = new MutableValue(false);
  const dialog = Dialog("Title", Element("input"), { open });
  const shown = Show([Anchor(), WithState(() => (ProvideTranslations({ Close: "Fermer" }), dialog))]);
  shown.Find("button").focus();
  open.Value = true;
  expect(document.activeElement).toBe(shown.Find("dialog[open] input"));
  Fire(shown.Find("input"), "cancel");
  expect(open.Value).toBe(true);
  shown.Find("[aria-label=Fermer]").click();
  expect([open.Value, document.activeElement]).toEqual([false, shown.Find("button")]);
});

test("a dialog that is not dismissible comes back when the browser shuts it without asking", () => {
  const open = new MutableValue(true);
  const dialog = Show(Dialog("Title", "Text", { open, dismissible: false })).Find("dialog");
  Fire(dialog, "cancel", { cancelable: false });
  dialog.removeAttribute("open");
  Fire(dialog, "close");
  expect([open.Value, dialog.hasAttribute("open")]).toEqual([true, true]);
});

test("a toolbar has one Tab stop", () => {
  const shown = Show(Toolbar([Anchor(), Anchor()]));
  expect([...shown.container.querySelectorAll("button")].map((button) => button.tabIndex)).toEqual([0, -1]);
});

describe("a tooltip", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  test("waits for the pointer to rest, and stays while the pointer is on itself", () => {
    const shown = Show(Tooltip(Anchor(), "Hint"));
    Fire(shown.Find("button"), "pointerenter");
    jest.advanceTimersByTime(499);
    expect(shown.Text()).toBe("Anchor");
    jest.advanceTimersByTime(1);
    Fire(shown.Find("button"), "pointerleave");
    Fire(shown.Find("[role=tooltip]"), "pointerenter");
    jest.runAllTimers();
    Fire(shown.Find("[role=tooltip]"), "pointerleave");
    jest.runAllTimers();
    expect(shown.Text()).toBe("Anchor");
  });

  test("takes the place of a title, and adds to a description", () => {
    const shown = Show(Tooltip(Element("p", { title: "Title", "aria-describedby": "own" }), "Hint", { delay: 0 }));
    const anchor = shown.Find("p");
    Fire(anchor, "pointerenter");
    expect([anchor.title, anchor.getAttribute("aria-describedby")]).toEqual(["", `own ${shown.Find("div").id}`]);
    Fire(anchor, "pointerdown");
    expect(anchor.getAttribute("aria-describedby")).toBe("own");
  });

  test("with no content shows nothing, and once removed leaves no timer", () => {
    const shown = Show(Tooltip(Anchor(), null));
    Fire(shown.Find("button"), "pointerenter");
    jest.runAllTimers();
    expect(shown.container.children).toHaveLength(1);
    Fire(shown.Find("button"), "pointerenter");
    shown.Dispose();
    expect(jest.getTimerCount()).toBe(0);
  });
});

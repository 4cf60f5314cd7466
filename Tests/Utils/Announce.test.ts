import { Announce } from "lithium-ts/Utils";

const Region = (root: ParentNode = document): Element | null => root.querySelector("[aria-live=polite]");

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.runAllTimers();
  jest.useRealTimers();
  document.body.replaceChildren();
});

test("a region is there and empty before its first text, and goes a while after its last", () => {
  Announce(document.body, "<b>Saved</b>");
  jest.advanceTimersByTime(50);
  expect(Region()!.textContent).toBe("");
  jest.advanceTimersByTime(100);
  expect(Region()!.textContent).toBe("<b>Saved</b>");
  jest.runAllTimers();
  expect(Region()).toBe(null);
});

test("the latest text is the one that is said, and the same text is said again", () => {
  Announce(document.body, "One");
  Announce(document.body, "Two");
  jest.advanceTimersByTime(150);
  const first = Region()!.firstChild;
  Announce(document.body, "Two");
  jest.advanceTimersByTime(1);
  expect([first!.textContent, Region()!.textContent]).toEqual(["Two", "Two"]);
  expect(Region()!.firstChild).not.toBe(first);
});

test("it speaks from inside a modal dialog, and from the page if the dialog closes first", () => {
  document.body.innerHTML = "<p></p><dialog open></dialog>";
  const dialog = document.querySelector("dialog")!;
  Announce(document.querySelector("p")!, "Inside");
  jest.advanceTimersByTime(150);
  expect(Region(dialog)!.textContent).toBe("Inside");
  Announce(dialog, "Outside");
  dialog.remove();
  jest.advanceTimersByTime(150);
  expect(Region()!.textContent).toBe("Outside");
});

test("it speaks in the document of the element, also from a closed shadow root", () => {
  const inner = document.body.appendChild(document.createElement("iframe")).contentDocument!;
  Object.assign(inner.defaultView!, { setTimeout, clearTimeout });
  const root = inner.body.appendChild(inner.createElement("div")).attachShadow({ mode: "closed" });
  Announce(root.appendChild(inner.createElement("p")), "Framed");
  jest.advanceTimersByTime(150);
  expect([Region(), Region(inner)!.textContent]).toEqual([null, "Framed"]);
});

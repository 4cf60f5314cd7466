import { Button } from "lithium-ts/Common";
import { ComposableElement, OnDestroy, Remember } from "lithium-ts/Runtime";
import { NewContainer, Settle } from "../Support";

const destroyed = jest.fn();

class CounterElement extends ComposableElement {
  static observedAttributes = ["label"];

  protected Layout() {
    const count = Remember(0);
    OnDestroy(destroyed);
    return Button(() => count.Value++, `${this.Attribute("label") ?? "None"} ${count.Value}`);
  }

  Read(name: string) {
    return this.Attribute(name);
  }
}
customElements.define("test-counter", CounterElement);

function Clicked() {
  const element = NewContainer().appendChild(new CounterElement());
  element.shadowRoot!.querySelector("button")!.click();
  return { element, Text: () => element.shadowRoot!.querySelector("button")?.textContent };
}

beforeEach(async () => {
  await Settle();
  destroyed.mockClear();
});

test("it renders in an open shadow root once it is connected", () => {
  expect(new CounterElement().shadowRoot).toBeNull();
  expect(Clicked().Text()).toBe("None 1");
});

test("observed attributes are state", () => {
  const { element, Text } = Clicked();
  element.setAttribute("label", "Lamps");
  expect(Text()).toBe("Lamps 1");
  element.removeAttribute("label");
  expect(Text()).toBe("None 1");
});

test("an attribute that is not observed is an error that says so", () => {
  expect(() => new CounterElement().Read("size")).toThrow(/CounterElement.*"size".*observedAttributes/);
});

test("it keeps its state when it is moved", async () => {
  const { element, Text } = Clicked();
  NewContainer().append(element);
  await Settle();
  expect([Text(), destroyed.mock.calls.length]).toEqual(["None 1", 0]);
});

test("it cleans up when it is removed, and starts afresh when it is put back", async () => {
  const { element, Text } = Clicked();
  element.remove();
  await Settle();
  expect([Text(), destroyed.mock.calls.length]).toEqual([undefined, 1]);
  NewContainer().append(element);
  expect(Text()).toBe("None 0");
});

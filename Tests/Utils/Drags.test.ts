import { Button, Element } from "lithium-ts/Common";
import { Box, Dialog, Foldout } from "lithium-ts/Layout";
import { MutableValue, WithState, type Child } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import {
  CreateDragType,
  Draggable,
  DropTarget,
  OnKey,
  ProvideTranslations,
  type IDropTargetOptions,
} from "lithium-ts/Utils";
import { Fire, Show } from "../Support";
import { Keys, Said } from "../Support/Drags";

const Fruit = CreateDragType<string>("fruit");
let log: unknown[] = [];
beforeEach(() => (log = []));

const Apple = () => Box("Apple").Manipulate(Draggable(Fruit, "apple", { onEnd: (isDropped) => log.push(isDropped) }));
const Zone = (name: string, options?: Partial<IDropTargetOptions<string>>) =>
  Box(name).Manipulate(DropTarget(Fruit, { onDrop: (items) => log.push(`${items}>${name}`), ...options }));
const Left = () => document.querySelectorAll("[data-drag-preview],[data-drop-state],[data-dragged]").length;

function PickUp(child: Child, onError?: (error: unknown) => void) {
  const shown = Show(child, { onError });
  shown.Find("[aria-description]").focus();
  Keys("Alt+Enter");
  return shown;
}

test("Tab goes round the targets that accept, from the source on, and each step is announced", () => {
  PickUp([Zone("Before"), Apple(), Zone("Picky", { canDrop: () => false }), Zone("After", { label: "Basket" })]);
  expect(Said()).toBe("Dragging Apple. Tab moves, Enter drops, Escape cancels. Basket");
  const heard = ["Tab", "ArrowDown", "Shift+Tab", "Enter"].map((key) => (Keys(key), Said()));
  expect(heard).toEqual(["Before", "Basket", "Before", "Dropped Apple: Before"]);
  expect([log, Left()]).toEqual([["apple>Before", true], 0]);
});

test("Escape, a press or another key cancels, and only that other key reaches the app", () => {
  const shown = PickUp(
    Box(Apple(), Zone("Bowl")).Manipulate(OnKey(["Escape", "Tab", "X"], ({ key }) => log.push(key))),
  );
  Keys("Tab", "Escape");
  expect(Said()).toBe("Not dropped");
  Keys("Enter", "x", " ");
  Fire(shown.container, "pointerdown");
  expect([log, Left()]).toEqual([[false, false, "x", false], 0]);
});

test("a button keeps Enter, and a plain element becomes a button that a screen reader can press", () => {
  const shown = Show([Button(() => {}, "Pear").Manipulate(Draggable(Fruit, "pear")), Apple(), Zone("Bowl")]);
  shown.Find("button").focus();
  Keys("Enter");
  expect([Left(), shown.Find("button").getAttribute("aria-description")]).toEqual([0, "Press Alt+Enter to drag"]);
  shown.Find("[role=button][tabindex='0']").click();
  shown.Find("[role=button]").click();
  expect(log).toEqual(["apple>Bowl", true]);
});

test("with no target in reach, it says so and does not start", () => {
  PickUp([
    Zone("Behind"),
    Dialog("Modal", [Apple(), Element("div", { hidden: true }, Zone("Hidden"))], { initiallyOpen: true }),
  ]);
  expect([Said(), log, Left()]).toEqual(["Nothing in view takes Apple", [false], 0]);
});

test("a tab that may hide a target is the last stop, and Enter opens it", () => {
  const isOpen = new MutableValue(false);
  const props = { role: "tab", "data-opens-under-drag": "", onClick: () => (isOpen.Value = true) };
  PickUp([Element("div", props, "More"), Apple(), Zone("Bowl"), WithState(() => isOpen.Value && Zone("Drawer"))]);
  Keys("Tab");
  expect(Said()).toBe("Open More");
  Keys("Enter", "Enter");
  expect(log).toEqual(["apple>Drawer", true]);
});

test("closed foldouts are stops too, also inside one another, and a target is named after its foldout", () => {
  PickUp([Apple(), Foldout("Off", "", { disabled: true }), Foldout("Kitchen", Foldout("Shelf", Zone("0")))]);
  expect(Said()).toMatch(/cancels. Open Kitchen$/);
  expect(["Enter", "Enter"].map((key) => (Keys(key), Said()))).toEqual(["Open Shelf", "Shelf, 0"]);
  Keys("Enter");
  expect(log).toEqual(["apple>0", true]);
});

test("a source that goes ends its drag, and a target that goes gets no drop", () => {
  const shown = PickUp([Apple().Id("apple"), Zone("Bowl").Id("bowl")]);
  shown.Update([Apple().Id("apple")]);
  Keys("Enter");
  shown.Update([Apple().Id("apple"), Zone("Bowl").Id("bowl")]);
  Keys("Enter");
  shown.Update([Zone("Bowl").Id("bowl")]);
  Keys("Enter");
  expect([log, Left()]).toEqual([[false, false], 0]);
});

test("a drop may remove its own source and target", () => {
  const isShown = new MutableValue(true);
  PickUp(WithState(() => isShown.Value && [Apple(), Zone("Bowl", { onDrop: () => (isShown.Value = false) })]));
  Keys("Enter");
  expect([log, Left()]).toEqual([[true], 0]);
});

test("an error of canDrop is reported once, one of onDrop leaves nothing behind, and the next drag works", () => {
  const Fail = (message: string) => (): never => {
    throw new Error(message);
  };
  const zones = [Zone("A", { canDrop: Fail("asked") }), Zone("B", { onDrop: Fail("dropped") }), Zone("C")];
  PickUp([Apple(), zones], (error) => log.push((error as Error).message));
  Keys("Tab", "Tab", "Enter");
  expect([log.splice(0), Left()]).toEqual([["asked", "dropped", true], 0]);
  Keys("Enter", "Tab", "Enter");
  expect(log).toEqual(["asked", "apple>C", true]);
});

test("a picture that throws is reported once, and the drag goes on without it", () => {
  const previewOf = () =>
    WithState(() => {
      throw new Error("painted");
    });
  const type = CreateDragType<string>("broken", { previewOf });
  const target = DropTarget(type, { onDrop: ([item]) => log.push(item) });
  const Report = (event: ErrorEvent) => (event.preventDefault(), log.push(event.message));
  addEventListener("error", Report);
  PickUp([Box().Manipulate(Draggable(type, "pear")), Box("Bowl").Manipulate(target)]);
  Keys("Tab", "Enter");
  removeEventListener("error", Report);
  expect([log, Left()]).toEqual([["painted", "pear"], 0]);
});

test("a type names and pictures its items as text, in the provided language", () => {
  const type = CreateDragType<number>("size", { labelOf: (size) => `<b>${size}</b>`, previewOf: () => Element("i") });
  PickUp(
    WithState(() => {
      ProvideTranslations({ "Dropped {items}: {target}": "{items} → {target}" });
      return Box(Box().Manipulate(Draggable(type, 0)), Box("Ziel").Manipulate(DropTarget(type, { onDrop() {} })));
    }),
  );
  const preview = document.querySelector("[data-drag-preview]")!;
  expect([preview.textContent, preview.querySelectorAll("i,b").length]).toEqual(["<b>0</b>(Ziel)", 1]);
  Keys("Enter");
  expect(Said()).toBe("<b>0</b> → Ziel");
});

test("dropping the manipulator gives the element back as it was", () => {
  const shown = Show(Apple());
  shown.Update(Box("Apple"));
  expect(shown.Html()).toBe(RenderToString(Box("Apple")));
});

test("a wrong argument is named", () => {
  expect(() => Draggable("fruit" as never, 1)).toThrow("Draggable needs a type from CreateDragType, not fruit.");
  expect(() => DropTarget(Fruit, (() => {}) as never)).toThrow("DropTarget needs { onDrop }");
});

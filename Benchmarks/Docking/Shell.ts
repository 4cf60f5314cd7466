// The buttons that the docks share. 50 panels lie in 25 groups of two: five columns of five.

export const Size = { width: 1000, height: 700 };
export const ids = Array.from({ length: 50 }, (_, index) => `p${index}`);

/** Columns of groups of ids. The second arrangement has every panel in another group, and the other tab of each pair first. */
export type Columns = string[][][];
const Fives = [0, 1, 2, 3, 4];
const Arranged = (order: string[]): Columns =>
  Fives.map((column) => Fives.map((row) => order.slice(10 * column + 2 * row).slice(0, 2)));
export const arrangements = [Arranged(ids), Arranged(ids.toReversed())];

export interface IDock {
  /** Puts a panel among the tabs of another. */
  Move(id: string, to: string): void;
  /** Loads the stored layout of one of the arrangements, and keeps the panels. */
  Load(index: number): void;
  /** The divider after the first column. */
  Divider(): Element;
  Dispose(): void;
}

/** A real drag captures its pointer, which a made-up one cannot. Both docks listen on the document. */
function Drag(divider: Element, distance: number): void {
  const { x, y } = divider.getBoundingClientRect();
  const Send = (type: string, moved: number): unknown =>
    divider.dispatchEvent(
      new PointerEvent(type, { bubbles: true, cancelable: true, clientX: x + moved, clientY: y + 9, buttons: 1 }),
    );
  Send("pointerdown", 0);
  for (let step = 1; step <= 20; step++) {
    Send("pointermove", (distance * step) / 20);
    // As a frame would.
    void document.body.offsetHeight;
  }
  Send("pointerup", distance);
}

export function Run(build: (container: HTMLElement) => IDock): void {
  const app = document.getElementById("app")!;
  const container = Object.assign(document.createElement("div"), { id: "dock" });
  let dock: IDock;
  let turns = 0;
  const actions = {
    build() {
      turns = 0;
      dock = build(container);
    },
    move: () => dock.Move("p0", ++turns % 2 ? "p48" : "p1"),
    drag: () => Drag(dock.Divider(), ++turns % 2 ? 40 : -40),
    load: () => dock.Load(++turns % 2),
    dispose: () => dock.Dispose(),
  };
  for (const [id, onclick] of Object.entries(actions)) {
    app.append(Object.assign(document.createElement("button"), { id, onclick, textContent: id }));
  }
  app.append(container);
}

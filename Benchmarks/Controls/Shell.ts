// The buttons that the apps share. An app says only how to build its panel, show new values and dispose it.
import { ChangedAt, controls, ValueOf, type Value } from "./Data";

interface IPanel {
  /** Shows new values, by the index of their control. */
  Show(changes: [index: number, value: Value][]): void;
  Dispose(): void;
}

export function Run(build: (container: HTMLElement, values: Value[]) => IPanel): void {
  const app = document.getElementById("app")!;
  const container = document.createElement("div");
  let panel: IPanel;
  let changes: number[] = [];
  let singles = 0;
  const Next = (index: number): [number, Value] => [index, ValueOf(index, ++changes[index]!)];
  const actions = {
    build() {
      changes = controls.map(() => 0);
      singles = 0;
      panel = build(
        container,
        controls.map((_, index) => ValueOf(index, 0)),
      );
    },
    "change-one": () => panel.Show([Next(ChangedAt(singles++))]),
    "change-all": () => panel.Show(controls.map((_, index) => Next(index))),
    dispose: () => panel.Dispose(),
  };
  for (const [id, onclick] of Object.entries(actions)) {
    app.append(Object.assign(document.createElement("button"), { id, onclick, textContent: id }));
  }
  app.append(Object.assign(container, { id: "panel" }));
}

// What the two Lithium apps share: everything but the way a counter becomes a component.
import { Element, Text } from "lithium-ts/Common";
import { Col, Row } from "lithium-ts/Layout";
import { Mount, Remember, WithState, type IComponent } from "lithium-ts/Runtime";
import { sections, styles } from "../Data";

export function CounterBody(name: string): IComponent {
  const count = Remember(0);
  return Row(
    Text(name).WithStyle(styles.name),
    Element("button", { onClick: () => count.Value++ }, count.Value).WithStyle(styles.value),
  ).WithStyle(styles.counter);
}

export function MountPanel(Counter: (name: string) => IComponent): void {
  const Line = (names: string[]) => Row(names.map((name) => Counter(name).Id(name))).WithStyle(styles.line);
  const Section = (lines: string[][]) => Col(lines.map(Line)).WithStyle(styles.section);

  const Panel = WithState(() => {
    const isShown = Remember(false);
    const revision = Remember(0);
    return Col(
      Row(
        Element("button", { id: "toggle", onClick: () => (isShown.Value = !isShown.Value) }, "Toggle"),
        Element("button", { id: "revise", onClick: () => revision.Value++ }, `Revision ${revision.Value}`),
      ),
      isShown.Value && sections.map(Section),
    ).WithStyle(styles.root);
  });

  Mount(Panel, document.getElementById("app")!);
}

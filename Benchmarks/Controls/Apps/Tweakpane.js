import { Pane } from "tweakpane";
import { choices, controls } from "../Data.ts";
import { Run } from "../Shell.ts";

const optionsBySort = {
  slider: { min: 0, max: 100 },
  dropdown: { options: Object.fromEntries(choices.map((choice) => [choice, choice])) },
};

Run((container, values) => {
  const model = Object.fromEntries(controls.map(({ name }, index) => [name, values[index]]));
  const pane = new Pane({ container });
  const bindings = controls.map(({ name, sort }) => pane.addBinding(model, name, optionsBySort[sort]));
  return {
    Show(changes) {
      for (const [index, value] of changes) {
        model[controls[index].name] = value;
        bindings[index].refresh();
      }
    },
    Dispose: () => pane.dispose(),
  };
});

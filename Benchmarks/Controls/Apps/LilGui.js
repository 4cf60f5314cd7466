import GUI from "lil-gui";
import { choices, controls } from "../Data.ts";
import { Run } from "../Shell.ts";

const argumentsBySort = { slider: [0, 100], dropdown: [choices] };

Run((container, values) => {
  const model = Object.fromEntries(controls.map(({ name }, index) => [name, values[index]]));
  const gui = new GUI({ container });
  const controllers = controls.map(({ name, sort }) => gui.add(model, name, ...(argumentsBySort[sort] ?? [])));
  return {
    Show(changes) {
      for (const [index, value] of changes) controllers[index].setValue(value);
    },
    Dispose: () => gui.destroy(),
  };
});

// An import that runs no setter is recorded without watching its objects, and must undo just as any other does.
import { ExportPreset, History, ImportPreset } from "lithium-ts/Editor";
import { Bind } from "lithium-ts/Fields";
import { MutableList } from "lithium-ts/Runtime";

const Scene = (power: number, count = 2) => ({ lamps: Array.from({ length: count }, (_, id) => ({ id, power })) });

test("undo and redo bring back values and items, and keep what has changed since", () => {
  const [scene, history] = [Scene(1), new History()];
  const lamps = [...scene.lamps];
  ImportPreset(scene, ExportPreset(Scene(5, 3)), { history });
  scene.lamps[0]!.id = 9;
  history.Undo();
  expect(scene.lamps.map((lamp) => [lamps.indexOf(lamp), lamp.id, lamp.power])).toEqual([
    [0, 9, 1],
    [1, 1, 1],
  ]);
  history.Redo();
  expect(scene.lamps.map(({ power }) => power)).toEqual([5, 5, 5]);
});

test("an undo that one frozen object refuses changes none of the others", () => {
  const [scene, history] = [Scene(1), new History()];
  ImportPreset(scene, ExportPreset(Scene(5)), { history });
  Object.freeze(scene.lamps[1]);
  expect(() => history.Undo()).toThrow('Cannot undo the change of "power", so nothing has changed.');
  expect([scene, history.Position]).toEqual([Scene(5), 1]);
});

test("a followed binding to an imported property makes no second step", () => {
  const [scene, history] = [Scene(1), new History()];
  history.Follow(Bind(scene.lamps[0]!, "power"));
  ImportPreset(scene, ExportPreset(Scene(5)), { history });
  history.Undo();
  expect([scene, history.Steps]).toEqual([Scene(1), ["Import preset"]]);
});

test("a list hears of the undo of what is in its items", () => {
  const [scene, history] = [{ lamps: new MutableList(Scene(1).lamps) }, new History()];
  ImportPreset(scene, ExportPreset(Scene(5)), { history });
  const heard = jest.fn();
  scene.lamps.Subscribe(heard);
  history.Undo();
  expect([scene.lamps.Get(1).power, heard.mock.calls.length]).toEqual([1, 1]);
});

import {
  DefineDrawer,
  History,
  Inspector,
  MultiInspector,
  PropertyField,
  ProvideDrawers,
  ShowPanel,
  type IPanel,
} from "lithium-ts/Editor";
import { Foldout, Section } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import * as THREE from "three";
import {
  All,
  ChooseInMenu,
  Click,
  ColorBox,
  Enter,
  Labels,
  Message,
  Named,
  Press,
  Show,
  Type,
} from "./Inspector/Support";
import { Preset } from "./Presets/Support";

const panels: IPanel[] = [];
const Open: typeof ShowPanel = (...args) => (panels.push(ShowPanel(...args)), panels.at(-1)!);
const ValuesOf = (panel: IPanel) => JSON.parse(panel.Export()).values;

afterEach(() => {
  for (const panel of panels.splice(0)) panel.Close();
  localStorage.clear();
  jest.useRealTimers();
});

function Scene(options = {}) {
  const mesh = new THREE.Mesh(undefined, new THREE.MeshStandardMaterial({ color: 0xff8800 }));
  const actions = { lift: () => void (mesh.position.y = 1) };
  const panel = Open(
    "Scene",
    [
      Section(
        "Material",
        PropertyField(mesh.material, "color"),
        PropertyField(mesh.material, "roughness", { min: 0, max: 1 }),
      ),
      Foldout("Place", PropertyField(mesh, "position")),
      PropertyField(actions, "lift"),
    ],
    options,
  );
  return { mesh, panel };
}

describe("PropertyField", () => {
  test("it follows outside changes, which are no steps, unless it is not live", () => {
    jest.useFakeTimers();
    const [object, history] = [{ a: 1, b: 1 }, new History()];
    Show([PropertyField(object, "a", { history }).Id(1), PropertyField(object, "b", { live: false }).Id(2)]);
    object.a = object.b = 2;
    jest.advanceTimersByTime(100);
    expect([Named("A").value, Named("B").value, history.CanUndo]).toEqual(["2", "1", false]);
  });

  test("onValueChanged hears each write, onCommit each gesture, and both an undo", () => {
    const [object, history, heard] = [{ name: new MutableValue("a") }, new History(), [] as string[]];
    const onValueChanged = (value: string) => heard.push(value);
    Show(PropertyField(object, "name", { history, onValueChanged, onCommit: (value) => heard.push(`${value}!`) }));
    Type(Named("Name"), "ab");
    Enter(Named("Name"), "abc");
    history.Undo();
    expect(heard).toEqual(["ab", "abc", "abc!", "a", "a!"]);
  });

  test("a method is a button, and showIf shows and hides a row", () => {
    const lamp = {
      on: false,
      power: 1,
      Flip() {
        this.on = !this.on;
      },
    };
    Show([PropertyField(lamp, "Flip").Id(1), PropertyField(lamp, "power", { showIf: ({ on }) => on }).Id(2)]);
    expect(Labels()).toEqual([]);
    Click("Flip");
    expect(Labels()).toEqual(["Power"]);
  });

  test("a property that is not there is an error that names it", () => {
    expect(() => PropertyField({ speed: 1 } as any, "sped")).toThrow('property "sped", but this object has none');
    expect(() => PropertyField(undefined as any, "speed")).toThrow("it was given undefined");
  });

  test("200 live rows in which nothing changes draw nothing, and read nothing while they are hidden", () => {
    jest.useFakeTimers();
    const [read, draw] = [jest.fn(), jest.fn(() => null)];
    const objects = Array.from({ length: 200 }, (_, i) => ({
      get value() {
        read();
        return i % 2 ? new THREE.Vector3(i) : i;
      },
    }));
    const Rows = () => {
      ProvideDrawers(DefineDrawer("spy", draw));
      return objects.map((object, i) =>
        PropertyField(object, "value", { drawer: i % 4 < 2 ? "spy" : undefined }).Id(i),
      );
    };
    Open("Stats", WithState(Rows));
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, { subtree: true, attributes: true, childList: true, characterData: true });
    draw.mockClear();
    jest.advanceTimersByTime(500);
    expect([draw.mock.calls.length, observer.takeRecords()]).toEqual([0, []]);
    Named("Collapse Stats").click();
    read.mockClear();
    jest.advanceTimersByTime(500);
    expect(read).not.toHaveBeenCalled();
  });
});

describe("ShowPanel", () => {
  test("its rows share a history, with its shortcuts", () => {
    const { mesh, panel } = Scene();
    Enter(ColorBox("Color"), "#336699");
    expect([panel.IsOpen, panel.History.Steps]).toEqual([true, ["Change Color"]]);
    Press(ColorBox("Color"), "z", { ctrlKey: true });
    expect(mesh.material.color.getHexString()).toBe("ff8800");
  });

  test("its values are named after their sections, also those in a closed foldout, and open as one step", () => {
    const first = Scene();
    first.mesh.position.x = 3;
    first.mesh.material.roughness = 0.25;
    const text = first.panel.Export();
    expect(Object.keys(ValuesOf(first.panel))).toEqual(["Material/color", "Material/roughness", "Place/position"]);
    const { mesh, panel } = Scene();
    expect(panel.Import(text).Messages).toEqual([]);
    expect([mesh.position.x, mesh.material.roughness, panel.History.Steps]).toEqual([3, 0.25, ["Import preset"]]);
    panel.History.Undo();
    expect([mesh.position.x, mesh.material.roughness]).toEqual([0, 1]);
  });

  test("each row hears an import and its undo, and one that it leaves alone hears nothing", () => {
    const [object, heard] = [{ a: 1, b: 1, c: 1 }, [] as string[]];
    const rows = (["a", "b", "c"] as const).map((key) =>
      PropertyField(object, key, { onValueChanged: (n) => heard.push(key + n) }),
    );
    const panel = Open("P", rows);
    panel.Import(Preset({ a: 2, b: 3, c: 1 }));
    panel.History.Undo();
    expect(heard.sort()).toEqual(["a1", "a2", "b1", "b3"]);
  });

  test("Reset all gives property fields and inspectors what they first had, as one step", async () => {
    const [object, rig] = [
      { n: 1, list: [1] },
      { name: "a", at: { x: 0, y: 0 } },
    ];
    const panel = Open("P", [
      PropertyField(object, "n", { default: 0 }),
      PropertyField(object, "list"),
      Inspector(rig),
    ]);
    Named("Add to List").click();
    Enter(Named("At X"), "5");
    Named("Menu of P").click();
    await ChooseInMenu("Reset all");
    expect([object, rig.at.x]).toEqual([{ n: 0, list: [1] }, 0]);
    panel.History.Undo();
    expect([object, rig.at.x]).toEqual([{ n: 1, list: [1, 1] }, 5]);
  });

  test("its menu copies and pastes, and says what is wrong with other text", async () => {
    let clipboard = "";
    Object.assign(navigator, {
      clipboard: { writeText: async (text) => (clipboard = text), readText: async () => clipboard },
    });
    const { mesh } = Scene();
    const Choose = (label: string) => (Named("Menu of Scene").click(), ChooseInMenu(label));
    await Choose("Copy values");
    mesh.material.roughness = 0;
    await Choose("Paste values");
    expect(mesh.material.roughness).toBe(1);
    clipboard = '{"controllers":{},"folders":{}}';
    await Choose("Paste values");
    expect(Message()).toContain("saved by lil-gui");
    Named("Dismiss").click();
    expect(All("[role=alert]")).toEqual([]);
  });

  test("what is only watched, and a reference, are not saved, and the second is told", () => {
    const object = {
      n: 1,
      fps: 60,
      node: document.body,
      get double() {
        return this.n * 2;
      },
    };
    const keys = ["n", "node", "double"] as const;
    const panel = Open("P", [
      ...keys.map((key) => PropertyField(object, key)),
      PropertyField(object, "fps", { readOnly: true }),
    ]);
    const skipped: string[] = [];
    expect([JSON.parse(panel.Export(({ Path }) => skipped.push(Path))).values, skipped]).toEqual([{ n: 1 }, ["node"]]);
  });
});

describe("remember", () => {
  test("what the user changed comes back on the next visit, in a collapsed window too, and is no step", () => {
    const first = Scene({ remember: "k" });
    Enter(ColorBox("Color"), "#336699");
    Enter(Named("Position Y"), "2");
    Named("Collapse Scene").click();
    first.panel.Close();
    const { mesh, panel } = Scene({ remember: "k" });
    expect([mesh.material.color.getHexString(), mesh.position.y, panel.History.CanUndo]).toEqual(["336699", 2, false]);
    panel.Reset();
    expect([mesh.position.y, JSON.parse(localStorage.k).value.values]).toEqual([0, {}]);
  });

  const Stored = () => JSON.parse(localStorage.k).value.values;

  test("of an inspector, only what the user has changed is stored, until it is back at its default", () => {
    const rain = { speed: 1, size: 1, wind: { gust: 1, calm: 1 }, drops: [1] };
    const panel = Open("P", Inspector(rain), { remember: "k" });
    rain.size = rain.wind.calm = 4;
    Enter(Named("Speed"), "5");
    Enter(Named("Gust"), "6");
    expect(Stored()).toEqual({ values: { speed: 5, wind: { gust: 6 } } });
    panel.History.Undo();
    expect(Stored()).toEqual({ values: { speed: 5 } });
    panel.Close();

    const next = { speed: 2, size: 9, wind: { gust: 3, calm: 3 }, drops: [1] };
    const again = Open("P", Inspector(next), { remember: "k" });
    expect([next.speed, next.size, next.wind.gust, All("[role=alert]")]).toEqual([5, 9, 3, []]);
    again.Reset();
    expect([next.speed, Stored()]).toEqual([2, {}]);
  });

  test("a row that another has changed is stored as it then is", () => {
    const light = new THREE.SpotLight(0xffffff, 80);
    const panel = Open("P", [PropertyField(light, "intensity"), PropertyField(light, "power")], { remember: "k" });
    Enter(Named("Power"), "100");
    Enter(Named("Intensity"), "2");
    expect(Stored()).toEqual({ intensity: 2, power: 2 * Math.PI });
    panel.Reset();
    expect([light.intensity, Stored()]).toEqual([80, {}]);
  });

  test("the sample of version 1 is read", () => {
    localStorage.k =
      '{"version":1,"value":{"values":{"Place/position":{"x":0,"y":2,"z":0}},"notes":{"Place/position":"Vector3"}}}';
    expect(Scene({ remember: "k" }).mesh.position.y).toBe(2);
  });

  test("a value that no longer fits is reported, and it and those of absent rows stay stored", () => {
    const values = { "Material/roughness": "high", gone: 1, "Place/position": { x: 1, y: 0, z: 0 } };
    localStorage.k = JSON.stringify({ version: 1, value: { values, notes: {} } });
    const { mesh } = Scene({ remember: "k" });
    expect([mesh.position.x, Message()]).toEqual([1, expect.stringContaining("expected a number")]);
    Enter(ColorBox("Color"), "#000");
    expect(JSON.parse(localStorage.k).value.values).toMatchObject(values);
  });

  test("a row that comes to show another object does not give it the stored value", () => {
    localStorage.k = JSON.stringify({ version: 1, value: { values: { n: 5 }, notes: {} } });
    const [a, b] = [{ n: 1 }, { n: 1 }];
    const selected = new MutableValue(a);
    Open("P", () => PropertyField(selected.Value, "n"), { remember: "k" });
    selected.Value = b;
    expect([a.n, b.n]).toEqual([5, 1]);
  });
});

describe("Reset all, where no preset can hold the rows", () => {
  test("gives each of several objects its own value back, as one step", () => {
    const lamps = [{ power: 1 }, { power: 2 }];
    const panel = Open("P", MultiInspector(lamps));
    Enter(Named("Power"), "7");
    expect([panel.Reset(), lamps]).toEqual([[], [{ power: 1 }, { power: 2 }]]);
    panel.History.Undo();
    expect(lamps).toEqual([{ power: 7 }, { power: 7 }]);
  });

  test("resets the fields of an object that leads back to itself, and reports its lists", () => {
    const body: any = { mass: 1, corners: [] };
    body.corners.push({ at: 0, body });
    const panel = Open("P", Inspector(body));
    Enter(Named("Mass"), "7");
    Named("Add to Corners").click();
    expect(body.corners[1].body).toBe(body);
    expect([panel.Reset(), body.mass]).toEqual([[expect.stringMatching(/^corners: .* Use Undo/)], 1]);
  });
});

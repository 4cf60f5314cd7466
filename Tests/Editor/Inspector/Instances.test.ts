import * as CANNON from "cannon-es";
import { DefineDrawer, DefineType, History, Inspector, MultiInspector, PropertyField } from "lithium-ts/Editor";
import { FloatField, TextField, Vector3Field } from "lithium-ts/Fields";
import * as THREE from "three";
import { All, Click, ColorBox, Enter, Labels, Message, Named, One, Press, Show, Type } from "./Support";

describe("three.js, with no set-up", () => {
  test("a colour is shown and typed in sRGB, and stays the same instance", () => {
    const [material, history] = [new THREE.MeshStandardMaterial({ color: 0xff8800 }), new History()];
    const { color } = material;
    const before = color.toArray();
    Show(Inspector(material, { history, only: ["color"] }));
    expect(ColorBox("Color").value).toBe("#ff8800");
    Enter(ColorBox("Color"), "#336699");
    expect([material.color === color, color.getHexString()]).toEqual([true, "336699"]);
    history.Undo();
    expect([color.toArray(), ColorBox("Color").value]).toEqual([before, "#ff8800"]);
  });

  test("a rotation shows once, in degrees, and turns the mesh", () => {
    const [mesh, history] = [new THREE.Mesh(), new History()];
    mesh.quaternion.setFromAxisAngle(new THREE.Vector3(1, 2, 3).normalize(), 0.7);
    const before = [mesh.rotation.toArray(), mesh.quaternion.toArray()];
    Show(Inspector(mesh, { history }));
    expect(All("[aria-label^='Rotation ']").map((box) => box.ariaLabel)).toEqual(
      ["X", "Y", "Z"].map((a) => `Rotation ${a}`),
    );
    const { x } = mesh.rotation;
    Enter(Named("Rotation Y"), "135");
    expect([mesh.rotation.x, mesh.rotation.y, Named("Rotation Y").value]).toEqual([x, Math.PI * 0.75, "135°"]);
    expect(mesh.quaternion.toArray()).toEqual(new THREE.Quaternion().setFromEuler(mesh.rotation).toArray());
    history.Undo();
    expect([mesh.rotation.toArray(), mesh.quaternion.toArray()]).toEqual(before);
  });

  test("an undo of one angle leaves alone another that an animation has turned since", () => {
    const [mesh, history] = [new THREE.Mesh(), new History()];
    Show(PropertyField(mesh, "rotation", { history }));
    Enter(Named("Rotation X"), "30");
    mesh.rotation.y = 1;
    history.Undo();
    expect(mesh.rotation.toArray()).toEqual([0, 1, 0, "XYZ"]);
  });

  test("a quaternion is three angles, which stay as they were typed", () => {
    const body = { turn: new THREE.Quaternion() };
    Show(Inspector(body));
    for (const [axis, text] of [
      ["X", "20"],
      ["Y", "120"],
      ["Z", "-45"],
    ] as const)
      Enter(Named(`Turn ${axis}`), text);
    const radians = [20, 120, -45].map(THREE.MathUtils.degToRad) as [number, number, number];
    expect(body.turn.angleTo(new THREE.Quaternion().setFromEuler(new THREE.Euler(...radians)))).toBeCloseTo(0, 6);
    expect(All("input").map((box) => box.value)).toEqual(["20°", "120°", "-45°"]);
  });

  test("a quaternion from elsewhere shows the angles that three.js finds in it", () => {
    Show(Inspector({ turn: new THREE.Quaternion().setFromEuler(new THREE.Euler(0.1, -0.2, 3)) }));
    All("input").forEach((box, i) => expect(parseFloat(box.value)).toBeCloseTo([5.72958, -11.45916, 171.88734][i]!, 3));
  });

  test("onValueChanged is given the instance, and not its data", () => {
    const [object, heard] = [{ at: new THREE.Vector3(), made: new Date(0) }, [] as unknown[]];
    Show(Inspector(object, { onValueChanged: ({ Value }) => heard.push(Value) }));
    Enter(Named("At X"), "1");
    Enter(Named("Made"), "2030-01-01");
    expect([heard[0] === object.at, heard[1] === object.made]).toEqual([true, true]);
  });

  test("a Vector2 has two boxes", () => {
    Show(Inspector(new THREE.MeshStandardMaterial(), { only: ["normalScale"] }));
    expect(All("input").map((box) => box.ariaLabel)).toEqual(["Normal scale X", "Normal scale Y"]);
  });

  test("a whole mesh shows with no problem and no private member", () => {
    Show(Inspector(new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshPhysicalMaterial())));
    Click("Material");
    expect([All("[data-problem]"), Labels().filter((label) => label === "Clearcoat")]).toEqual([[], ["Clearcoat"]]);
  });

  test("a drawer for Euler can edit, and follows changes in place", () => {
    jest.useFakeTimers();
    const [mesh, history] = [new THREE.Mesh(), new History()];
    const { rotation } = mesh;
    const yaw = DefineDrawer(THREE.Euler, ({ value, onValueChanged }, { label, readOnly, onCommit }) =>
      FloatField(
        { value: value.y, onValueChanged: (y) => onValueChanged(value.set(value.x, y, value.z)) },
        { label, readOnly, onCommit: () => onCommit?.(value) },
      ),
    );
    Show(Inspector(mesh, { drawers: [yaw], only: ["rotation"], live: true, history }));
    Enter(Named("Rotation"), "2");
    expect([mesh.rotation === rotation, rotation.y, mesh.quaternion.y]).toEqual([true, 2, Math.sin(1)]);
    history.Undo();
    expect(rotation.y).toBe(0);
    rotation.y = 0.5;
    jest.advanceTimersByTime(100);
    jest.useRealTimers();
    expect(Named("Rotation").value).toBe("0.5");
  });

  test("two materials of one colour are not mixed, and through a drawer each keeps its own instance", () => {
    const materials = [0, 1].map(() => new THREE.MeshBasicMaterial({ color: 0xff8800 }));
    const colors = materials.map(({ color }) => color);
    const hex = DefineDrawer(THREE.Color, ({ value, onValueChanged }, { label, mixed }) =>
      TextField(
        { value: value.getHexString(), onValueChanged: (text) => onValueChanged(new THREE.Color(`#${text}`)) },
        { label, mixed, delayed: true },
      ),
    );
    Show(MultiInspector(materials, { drawers: [hex], only: ["color"] }));
    expect(Named("Color").value).toBe("ff8800");
    Enter(Named("Color"), "336699");
    expect(materials.map(({ color }, i) => color === colors[i] && color.getHexString())).toEqual(["336699", "336699"]);
  });

  test("a field is a drawer for a vector, and Escape takes its edit back", () => {
    const mesh = new THREE.Mesh();
    Show(PropertyField(mesh, "scale", { drawer: Vector3Field }));
    Named("Scale X").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
    expect(mesh.scale.x).toBe(2);
    Press(Named("Scale X"), "Escape");
    expect(mesh.scale.x).toBe(1);
  });
});

describe("other libraries and the browser's own", () => {
  test("a cannon-es body's vectors are edited in place", () => {
    const [body, history] = [new CANNON.Body({ mass: 1, shape: new CANNON.Sphere(1) }), new History()];
    const { position } = body;
    Show(Inspector(body, { history, schema: { quaternion: { drawer: "quaternion" } } }));
    Enter(Named("Position Y"), "4");
    Enter(Named("Quaternion Z"), "90");
    expect([body.position === position, position.y]).toEqual([true, 4]);
    expect(body.quaternion.vmult(new CANNON.Vec3(1, 0, 0)).y).toBeCloseTo(1, 12);
    history.Position = 0;
    expect([position.y, body.quaternion.toArray()]).toEqual([0, [0, 0, 0, 1]]);
  });

  test("a URL is edited through its setters, and undone", () => {
    const [url, history] = [new URL("https://example.test:8080/a?b=1"), new History()];
    Show(Inspector(url, { history }));
    Enter(Named("Pathname"), "/other");
    expect([url.href, Named("Origin").readOnly]).toEqual(["https://example.test:8080/other?b=1", true]);
    history.Undo();
    expect(Named("Href").value).toBe("https://example.test:8080/a?b=1");
  });

  test("a backing field is not shown, and another private member only if the schema names it", () => {
    class Lamp {
      _power = 1;
      _cache = 0;
      _seed = 7;
      get power() {
        return this._power;
      }
      set power(power) {
        this._power = Math.min(power, 10);
      }
    }
    const lamp = new Lamp();
    Show([Inspector(lamp, { schema: { _seed: {} } }).Id(1), Inspector({ _id: 1 }).Id(2)]);
    Enter(Named("Power"), "50");
    expect([Labels(), lamp.power, Named("Power").value]).toEqual([["Power", "Seed", "Id"], 10, "10"]);
  });

  test("an edit inside what a getter makes anew goes back through its setter, and with no setter is not offered", () => {
    let [size, tags] = [{ wide: 1, high: 2 }, ["a"]];
    const object = {
      get size() {
        return { ...size };
      },
      set size(next) {
        size = next;
      },
      get tags() {
        return [...tags];
      },
      set tags(next) {
        tags = next;
      },
      get stats() {
        return { frames: 1 };
      },
    };
    const history = new History();
    Show(Inspector(object, { history }));
    size = { wide: 1, high: 9 };
    Enter(Named("Wide"), "5");
    Named("Add to Tags").click();
    expect([size, tags, Named("Frames").readOnly]).toEqual([{ wide: 5, high: 9 }, ["a", "a"], true]);
    history.Position = 0;
    expect([size, tags]).toEqual([{ wide: 1, high: 9 }, ["a"]]);
  });

  test("a pattern is typed as text, and a bad one is refused with its cause", () => {
    const rule = { match: /a+/i };
    Show(Inspector(rule));
    Enter(Named("Match"), "/b/g");
    Enter(Named("Match"), "b");
    expect([rule.match, Message()]).toEqual([/b/g, expect.stringContaining("a pattern such as")]);
  });
});

describe("DefineType", () => {
  test("a value is shown as its data, with its schema, and is changed in place", () => {
    class Angle {
      #radians = 0;
      get Degrees() {
        return (this.#radians * 180) / Math.PI;
      }
      Turn(degrees: number) {
        this.#radians = (degrees * Math.PI) / 180;
      }
    }
    DefineType(Angle, { read: (angle) => angle.Degrees, write: (angle, to) => angle.Turn(to), schema: { max: 180 } });
    const [ship, history] = [Object.freeze({ heading: new Angle() }), new History()];
    Show(Inspector(ship, { history }));
    Enter(Named("Heading"), "400");
    expect(ship.heading.Degrees).toBe(180);
    history.Undo();
    expect([ship.heading.Degrees, Named("Heading").value]).toEqual([0, "0"]);
  });

  test("its drawer is given the data", () => {
    class Paint {
      constructor(public channels = [255, 136, 0]) {}
    }
    DefineType(Paint, {
      read: ({ channels: [r, g, b] }) => ({ r: r!, g: g!, b: b! }),
      write: (paint, { r, g, b }) => (paint.channels = [r, g, b]),
      drawer: "color",
    });
    const wall = { paint: new Paint() };
    Show(Inspector(wall));
    Enter(ColorBox("Paint"), "#336699");
    expect(wall.paint.channels).toEqual([51, 102, 153]);
  });

  test("a subclass adds to its base, a call's schema wins, and onChanged hears the key above each change", () => {
    class Shape {
      id = 1;
      name = "a";
      look = { tint: new THREE.Color() };
    }
    class Ring extends Shape {
      radius = 1;
    }
    const [heard, history] = [[] as string[], new History()];
    DefineType(Shape, {
      only: ["look", "name"],
      schema: { name: { label: "Title" } },
      onChanged: (_, key) => heard.push(key),
    });
    DefineType(Ring, { only: ["radius"], schema: { radius: { label: "Size", max: 5 } } });
    const ring = new Ring();
    Show(Inspector(ring, { history, schema: { radius: { label: "Reach" } } }));
    expect(Labels()).toEqual(["Tint", "Title", "Reach"]);
    Enter(Named("Reach"), "9");
    Enter(ColorBox("Tint"), "#000");
    history.Undo();
    expect([ring.radius, heard]).toEqual([5, ["radius", "look", "look"]]);
  });

  test("a reference shows as its name, and with choices as an object field that keeps identities", () => {
    class Asset {
      pixels = [1];
      constructor(public name: string) {}
    }
    DefineType(Asset, { reference: true });
    const [brick, moss] = [new Asset("Brick"), new Asset("Moss")];
    const wall = { map: brick, bump: brick, layers: [{ map: moss }] };
    Show(Inspector(wall, { schema: { bump: { choices: [brick, moss] } } }));
    Named("Bump").click();
    All("[role=option]")
      .find((option) => option.textContent === "Moss")!
      .click();
    Named("Add to Layers").click();
    expect([One("output").textContent, wall.bump === moss, wall.layers[1]!.map === moss]).toEqual([
      "Brick (Asset)",
      true,
      true,
    ]);
  });

  test("a write that throws is reported in its row, and changes nothing", () => {
    class Code {
      text = "ab";
    }
    DefineType(Code, {
      read: (code) => code.text,
      write(code, text) {
        code.text = "";
        if (text.length !== 2) throw new Error("Two letters.");
        code.text = text;
      },
    });
    const country = { code: new Code() };
    Show(Inspector(country));
    Type(Named("Code"), "abc");
    Press(Named("Code"), "Enter");
    expect([country.code.text, Message()]).toEqual(["ab", "Two letters."]);
  });
});

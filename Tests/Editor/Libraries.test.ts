// Live objects of libraries that the editor knows nothing of.
import * as CANNON from "cannon-es";
import { ExportPreset, History, ImportPreset, Inspector } from "lithium-ts/Editor";
import { Container, Matrix, Rectangle, Sprite, TextStyle, updateRenderGroupTransforms } from "pixi.js";
import { All, ColorBox, Enter, Named, Show } from "./Inspector/Support";

// PixiJS needs this ES module only to draw.
jest.mock("earcut", () => ({}));

let history: History;

beforeEach(() => {
  history = new History();
  // PixiJS warns when an obsolete accessor is read.
  for (const method of ["warn", "groupCollapsed", "groupEnd"] as const)
    jest.spyOn(console, method).mockImplementation();
});

afterEach(() => jest.restoreAllMocks());

describe("PixiJS", () => {
  /** Where PixiJS would draw it, which it works out again only if its setters have told it to. */
  function Placing(container: Container): number[] {
    container.updateLocalTransform();
    return Array.from(container.localTransform.toArray(), (number) => number + 0);
  }

  const Placed = <T extends Container>(container: T): T => {
    container.position.set(3, 4);
    container.scale.set(2, -3);
    return Object.assign(container, { angle: 90, alpha: 0.5, tint: 0xff8800 });
  };

  test("a container on a stage is edited through its setters, and undone", () => {
    const container = new Container().addChild(new Container());
    const [{ position }, before] = [container, Placing(container)];
    Show(Inspector(container, { history, schema: { tint: { drawer: "color" } } }));
    for (const [name, text] of Object.entries({
      "Position X": 3,
      "Position Y": 4,
      "Scale X": 2,
      "Scale Y": -3,
      Angle: 90,
    }))
      Enter(Named(name), `${text}`);
    Enter(ColorBox("Tint"), "#336699");
    expect([Placing(container), container.tint]).toEqual([Placing(Placed(new Container())), 0x336699]);
    history.Position = 0;
    expect([Placing(container), container.tint, container.position === position]).toEqual([before, 0xffffff, true]);
    expect(All("[data-problem]")).toEqual([]);
  });

  test("a sprite's width changes its scale, and the undo brings that back", () => {
    const sprite = new Sprite();
    sprite.scale.set(-2, 3);
    Show(Inspector(sprite, { history, only: ["width", "anchor"] }));
    Enter(Named("Width"), "10");
    Enter(Named("Anchor X"), "0.5");
    expect([sprite.scale.x, sprite.anchor.x]).toEqual([-10, 0.5]);
    history.Position = 0;
    expect([sprite.scale.x, sprite.anchor.x]).toEqual([-2, 0]);
  });

  test("a whole container is saved, imported and undone, with the label that its prototype has a default for", () => {
    const [source, target] = [Object.assign(Placed(new Container()), { label: "Hero" }), new Container()];
    const before = Placing(target);
    const { UnknownKeys, ReadOnlyKeys } = ImportPreset(target, ExportPreset(source), { history });
    // `Placing` has given the target a cache that the source lacks.
    expect([UnknownKeys, ReadOnlyKeys]).toEqual([[], ["localTransform.array"]]);
    expect([Placing(target), target.tint, target.label]).toEqual([Placing(source), 0xff8800, "Hero"]);
    history.Undo();
    expect([Placing(target), target.tint, target.label]).toEqual([before, 0xffffff, null]);
  });

  test("a stage hears of the undo and redo of a recorded child, and of an import", () => {
    const stage = new Container({ isRenderGroup: true });
    const child = stage.addChild(new Container());
    const Drawn = () => (updateRenderGroupTransforms(stage.renderGroup, true), child.groupTransform.tx);
    Drawn();
    history.Transaction("Move", () => [history.Record(child), (child.x = 5)]);
    expect([Drawn(), (history.Undo(), Drawn()), (history.Redo(), Drawn())]).toEqual([5, 0, 5]);
    ImportPreset(child, JSON.stringify({ format: "lithium-preset", version: 1, values: { didChange: true, x: 7 } }));
    expect(Drawn()).toBe(7);
  });

  test("a sprite on a stage is refused whole, with the way out, and saved with only", () => {
    const [source, target] = [Placed(new Sprite()), new Sprite()];
    const [stage, { uid, texture }] = [new Container({ children: [source, target] }), target];
    expect(() => ExportPreset(source)).toThrow("Mark it transient or reference in the schema.");
    const only = ["position", "scale", "rotation", "tint"] as const;
    expect(ImportPreset(target, ExportPreset(source, { only }), { only }).Messages).toEqual([]);
    expect([Placing(target), target.uid]).toEqual([Placing(source), uid]);
    expect([target.parent === stage, target.texture === texture]).toEqual([true, true]);
  });

  test("a text style tells its listeners of an import and of its undo", () => {
    const [style, heard] = [new TextStyle(), [] as number[]];
    style.on("update", () => heard.push(style.fontSize));
    const text = ExportPreset(new TextStyle({ fontSize: 30, fill: "#ff8800" }), { only: ["fontSize", "fill"] });
    ImportPreset(style, text, { history });
    expect([heard.at(-1), style.fill]).toEqual([30, "#ff8800"]);
    history.Undo();
    expect([heard.at(-1), style.fill]).toEqual([26, "black"]);
  });

  test("a matrix and a rectangle are filled in place", () => {
    const source = { matrix: new Matrix().rotate(1), area: new Rectangle(1, 2, 3, 4) };
    const target = Object.freeze({ matrix: new Matrix(), area: new Rectangle() });
    expect([ImportPreset(target, ExportPreset(source)).Messages, { ...target }]).toStrictEqual([[], source]);
  });
});

describe("cannon-es", () => {
  function Falling(): CANNON.Body {
    const body = new CANNON.Body({ mass: 1, shape: new CANNON.Sphere(1) });
    new CANNON.World({ gravity: new CANNON.Vec3(0, -10, 0) }).addBody(body);
    return body;
  }

  test("an undo leaves alone what the simulation has changed since", () => {
    const body = Falling();
    Show(Inspector(body, { history }));
    Enter(Named("Position X"), "4");
    Enter(Named("Linear damping"), "0.5");
    body.world!.step(0.1);
    const { y } = body.position;
    history.Position = 0;
    expect([body.position.x, body.linearDamping, body.position.y, y < 0]).toEqual([0, 0.01, y, true]);
  });

  test("a body is saved once its way back is marked, and then moves as the original does", () => {
    const [source, target] = [Falling(), Falling()];
    source.velocity.set(1, 2, 3);
    source.angularVelocity.set(0, 1, 0);
    source.world!.step(0.1);
    expect(() => ExportPreset(source)).toThrow("world.bodies[0]: it leads back");
    const [transient, reference] = [{ transient: true }, { reference: true }];
    const schema = {
      id: transient,
      world: reference,
      shapes: { items: { properties: { id: transient, body: reference } } },
    };
    const [{ id, world, position }, before] = [target, ExportPreset(target, { schema })];

    expect(ImportPreset(target, ExportPreset(source, { schema }), { schema, history }).Messages).toEqual([]);
    history.Undo();
    expect(ExportPreset(target, { schema })).toBe(before);
    history.Redo();
    for (const body of [source, target]) body.world!.step(0.1);
    expect([target.position, target.quaternion]).toStrictEqual([source.position, source.quaternion]);
    expect([target.id, target.world === world, target.position === position]).toEqual([id, true, true]);
  });

  test("a list of vectors grows by their clone method", () => {
    const path = [new CANNON.Vec3()];
    const saved = [new CANNON.Vec3(1, 2, 3), new CANNON.Vec3(4, 5, 6)];
    expect([ImportPreset(path, ExportPreset(saved)).Messages, path]).toStrictEqual([[], saved]);
  });
});

import { Scene, SceneObject, type Shape } from "./Scene";

type Extras = { rotation?: number; opacity?: number; cornerRadius?: number; text?: string };

function Make(name: string, shape: Shape, [x, y, width, height]: number[], color: string, extras: Extras = {}) {
  const object = new SceneObject();
  object.name.Value = name;
  object.shape.Value = shape;
  object.position.Value = { x: x!, y: y! };
  object.size.Value = { x: width!, y: height! };
  object.color.Value = color;
  object.rotation.Value = extras.rotation ?? 0;
  object.opacity.Value = extras.opacity ?? 1;
  object.cornerRadius.Value = extras.cornerRadius ?? 0;
  object.text.Value = extras.text ?? "";
  return object;
}

function Group(name: string, x: number, y: number, children: SceneObject[], extras?: Extras): SceneObject {
  const group = Make(name, "group", [x, y, 100, 100], "#5b8def", extras);
  group.children.AddRange(children);
  return group;
}

const Cloud = (x: number, y: number, width: number): SceneObject =>
  Group("Cloud", x, y, [
    Make("Base", "rectangle", [0, 0, width, 22], "#ffe3d1", { cornerRadius: 11 }),
    Make("Puff", "ellipse", [-width / 8, -11, width / 2.6, 38], "#ffe3d1"),
    Make("Puff", "ellipse", [width / 6, -7, width / 3.4, 28], "#ffe3d1"),
  ]);

const Ripple = (x: number, y: number, width: number, color = "#ffd08a"): SceneObject =>
  Make("Ripple", "rectangle", [x, y, width, 6], color, { cornerRadius: 3, opacity: 0.75 });

export function Harbour(): Scene {
  const bands = ["#4a3f86", "#74509a", "#b0659c", "#e8858c", "#fbab82"];
  const sky = Group("Sky", 0, -105, [
    ...bands.map((color, i) => Make("Band", "rectangle", [0, -155.5 + i * 78, 960, 79], color)),
    Make("Star", "star", [-60, -160, 16, 16], "#fff3d6"),
    Make("Star", "star", [130, -135, 11, 11], "#fff3d6", { rotation: 20 }),
    Make("Star", "star", [405, -158, 20, 20], "#fff3d6", { rotation: -15 }),
  ]);
  sky.locked.Value = true;

  const scene = new Scene();
  scene.name.Value = "Harbour";
  scene.background.Value = "#27346b";
  scene.children.AddRange([
    sky,
    Make("Sun", "ellipse", [-20, 10, 170, 170], "#ffe29a"),
    Group("Mountains", -240, 0, [
      Make("Far peak", "triangle", [70, 15, 280, 150], "#7a5494"),
      Make("High peak", "triangle", [-60, -25, 340, 230], "#553f7e"),
      Make("Snow", "triangle", [-60, -111, 86, 58], "#f6dfe6"),
    ]),
    Group("Sea", 0, 195, [
      Make("Water", "rectangle", [0, 0, 960, 210], "#27346b"),
      ...[150, 110, 70, 36].map((width, i) => Ripple(-20, -88 + i * 22, width)),
      Ripple(-380, -50, 80, "#4a5aa0"),
      Ripple(120, 60, 120, "#4a5aa0"),
      Ripple(370, 30, 70, "#4a5aa0"),
    ]),
    Cloud(-130, -120, 130),
    Cloud(130, -60, 100),
    Group("Lighthouse", 330, 20, [
      Make("Beam", "triangle", [-150, -146, 90, 300], "#fff3c4", { rotation: 90, opacity: 0.3 }),
      Make("Tower", "rectangle", [0, -20, 52, 210], "#fff4ec"),
      Make("Stripe", "rectangle", [0, -70, 52, 32], "#e2504c"),
      Make("Stripe", "rectangle", [0, 0, 52, 32], "#e2504c"),
      Make("Lamp", "rectangle", [0, -146, 34, 34], "#ffe29a"),
      Make("Gallery", "rectangle", [0, -126, 72, 10], "#2b2550", { cornerRadius: 3 }),
      Make("Roof", "triangle", [0, -179, 60, 32], "#e2504c"),
      Make("Rock", "rectangle", [0, 94, 200, 56], "#1a1d45", { cornerRadius: 26 }),
    ]),
    Group(
      "Boat",
      -200,
      236,
      [
        Make("Mast", "rectangle", [0, -66, 5, 132], "#1a1d45"),
        Make("Sail", "triangle", [0, -76, 104, 116], "#fff4ec"),
        Make("Emblem", "star", [0, -52, 30, 30], "#e2504c"),
        Make("Hull", "rectangle", [0, 6, 150, 28], "#e2504c", { cornerRadius: 14 }),
      ],
      { rotation: -4 },
    ),
    Make("Title", "text", [-310, -258, 290, 44], "#fff4ec", { text: "Harbour at dusk" }),
  ]);
  return scene;
}

/** A sunflower of groups, with 100 objects to a ring. */
export function Stress(rings = 100): Scene {
  const Seed = (n: number): SceneObject => {
    const [angle, distance] = [n * 2.399963, 9.6 * Math.sqrt(n)];
    const [x, y] = [Math.round(distance * Math.cos(angle)), Math.round(distance * Math.sin(angle))];
    const color = `hsl(${(200 + Math.round(n / 45)) % 360}, 80%, 64%)`;
    return Make(`Seed ${n + 1}`, "rectangle", [x, y, 11, 11], color, { rotation: (n % 90) - 45 });
  };
  const Ring = (ring: number): SceneObject =>
    Group(
      `Ring ${ring + 1}`,
      0,
      0,
      Array.from({ length: 99 }, (_, i) => Seed(ring * 99 + i)),
    );

  const scene = new Scene();
  scene.name.Value = "Stress";
  scene.size.Value = { x: 2000, y: 2000 };
  scene.background.Value = "#14162b";
  scene.children.AddRange(Array.from({ length: rings }, (_, ring) => Ring(ring)));
  return scene;
}

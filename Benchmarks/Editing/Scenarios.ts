// What an editor does with much data. Each function checks its result, and returns milliseconds or counts.
import { ExportPreset, History, ImportPreset, PropertyField } from "lithium-ts/Editor";
import { Col } from "lithium-ts/Layout";
import { Mount, MutableList } from "lithium-ts/Runtime";

const Lamps = (count: number, shift: number) =>
  Array.from({ length: count }, (_, i) => ({
    id: i,
    name: `Lamp ${i + shift}`,
    power: i / 7 + shift,
    isOn: i % 2 > 0,
  }));

function Time(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

function Check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Wrong result: ${what}.`);
}

const LampCount = 100_000;
let preset: string | undefined;

/** What the list holds before the import. */
export const importTargets: Record<string, () => ReturnType<typeof Lamps>> = {
  "every object changes": () => Lamps(LampCount, 1),
  "no object changes": () => Lamps(LampCount, 0),
  "every object is new": () => [],
};

export function Import(target: string): { parse: number; import: number } {
  const text = (preset ??= ExportPreset({ lamps: Lamps(LampCount, 0) }));
  const [scene, history] = [{ lamps: importTargets[target]!() }, new History()];
  const before = JSON.stringify(scene);
  const parse = Time(() => JSON.parse(text));
  const time = Time(() => ImportPreset(scene, text, { history }));
  Check(JSON.stringify(scene.lamps) === JSON.stringify(Lamps(LampCount, 0)), "the import");
  history.Undo();
  Check(JSON.stringify(scene) === before, "its undo");
  return { parse, import: time };
}

export const listEdits: Record<string, (list: MutableList<number>, turn: number) => unknown> = {
  "set one": (list, turn) => list.Set(list.Count >> 1, -1 - turn),
  "add one": (list, turn) => list.Add(-1 - turn),
  "remove the last": (list) => list.RemoveAt(list.Count - 1),
  "insert in the middle": (list, turn) => list.Insert(list.Count >> 1, -1 - turn),
};

/** The mean time of an edit that is recorded as a step of its own, with its undo. */
export function EditList(edit: string, size: number): number {
  const turns = 2000;
  const [list, history] = [new MutableList(Array.from({ length: size }, (_, i) => i)), new History()];
  history.Follow(list);
  const time = Time(() => {
    for (let turn = 0; turn < turns; turn++) {
      listEdits[edit]!(list, turn);
      Check(history.Undo(), "there is no step");
    }
  });
  Check(list.Count === size && [...list].every((item, i) => item === i), "the list");
  return time / turns;
}

const Wait = (milliseconds: number) => new Promise((done) => setTimeout(done, milliseconds));

/** What 200 live rows do in a second in which nothing changes. */
export async function Idle(isHidden: boolean): Promise<{ reads: number; writes: number }> {
  const counts = { reads: 0, writes: 0 };
  const Row = (i: number) => {
    const gauge = {
      get level() {
        counts.reads++;
        return i;
      },
      set level(level) {
        i = level;
      },
    };
    return PropertyField(gauge, "level");
  };
  const container = document.body.appendChild(document.createElement("div"));
  const root = Mount(Col(Array.from({ length: 200 }, (_, i) => Row(i).Id(i))), container);
  container.hidden = isHidden;
  await Wait(300);
  const observer = new MutationObserver((records) => (counts.writes += records.length));
  observer.observe(container, { subtree: true, childList: true, attributes: true, characterData: true });
  counts.reads = 0;
  await Wait(1000);
  observer.disconnect();
  const result = { ...counts };
  root.Dispose();
  container.remove();
  return result;
}

import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Cache, Remember, RememberList, Use } from "lithium-ts/Runtime";
import * as Tables from "lithium-ts/Tables";

/** Click a heading to sort. Type over a cell, drag a range, copy and paste it, and undo. */
export function Table() {
  const lamps = RememberList(
    Array.from({ length: 1000 }, (_, id) => ({
      id,
      name: `Lamp ${id + 1}`,
      power: ((id * 37) % 20) * 5,
      isOn: id % 3 > 0,
      tint: id % 2 ? "#ffc27a" : "#8ab4ff",
    })),
  );
  const search = Remember("");
  const table = Tables.Table(
    lamps,
    (lamp) => lamp.id,
    [
      { key: "name", pinned: true, width: 90 },
      { key: "power", min: 0, unit: "W", width: 70 },
      { key: "isOn", width: 60 },
      { key: "tint", width: 100 },
    ],
    {
      label: "Lamps",
      history: Use(() => new Editor.History()),
      filter: (lamp) => lamp.name.includes(search.Value),
      empty: "No lamp has that name",
    },
  );
  return Layout.Col(
    Fields.SearchField(search, { label: "Find a lamp" }),
    table.WithStyle({ height: 192 }),
  ).WithStyle({ gap: 4 });
}

/** A table over a tree. The total is computed, and follows each edit. */
export function TreeTable() {
  type Part = { id: string; name: string; mass: number; parts?: Part[] };
  const Part = (name: string, mass: number, parts?: Part[]): Part => ({
    id: name,
    name,
    mass,
    parts,
  });
  const Total = ({ mass, parts = [] }: Part): number =>
    parts.reduce((sum, part) => sum + Total(part), mass);
  const bike = Cache(() => [
    Part("Frame", 1900, [Part("Fork", 650), Part("Saddle", 280)]),
    Part("Wheel", 720, [Part("Tyre", 310)]),
  ]);
  return Tables.TreeTable(
    bike,
    (part) => part.id,
    (part) => part.parts,
    [
      { key: "name" },
      { key: "mass", min: 0, unit: "g", width: 80 },
      { id: "total", valueOf: Total, format: (total) => `${total} g`, width: 80 },
    ],
    { label: "Parts", initiallyOpen: true },
  );
}

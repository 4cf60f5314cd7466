import { Slider } from "lithium-ts/Fields";
import { MutableList, MutableValue, type IDerived } from "lithium-ts/Runtime";
import { Table, TreeTable, type ISortKey, type ITableHandle } from "lithium-ts/Tables";

interface ILamp {
  id: number;
  name: MutableValue<string>;
  power: number;
  parts?: ILamp[];
}

const lamps = new MutableList<ILamp>();
const IdOf = (lamp: ILamp): number => lamp.id;
const handle = new MutableValue<ITableHandle<ILamp, number> | null>(null);

// A column knows its item, and the value under its key.
Table(
  lamps,
  IdOf,
  [
    { key: "name", placeholder: "Name", format: (name) => name.toUpperCase(), parse: (text) => text },
    { key: "power", min: 0, compare: (a, b) => a.power - b.power, showIf: (lamp) => lamp.id > 0 },
    { key: "id", drawer: (source) => Slider(source, { min: 0, max: 1 }) },
    { id: "cost", valueOf: (lamp) => lamp.power * 2 },
    { id: "badge", render: (lamp) => lamp.name.Value },
  ],
  {
    handle,
    sort: new MutableValue<ISortKey[]>([]),
    selection: new MutableValue<number[]>([]),
    filter: (lamp) => lamp.power,
  },
);
TreeTable(lamps, IdOf, (lamp) => lamp.parts, [{ key: "power" }], { initiallyOpen: (lamp) => lamp.id < 3 });
Table([["a", "b"]], String, [{ key: 0, multiline: true }]);

// @ts-expect-error There is no such property.
Table(lamps, IdOf, [{ key: "colour" }]);
// @ts-expect-error A number's choices are numbers.
Table(lamps, IdOf, [{ key: "power", choices: ["low"] }]);
// @ts-expect-error What is parsed must fit the property.
Table(lamps, IdOf, [{ key: "power", parse: (text: string) => text }]);
declare const derived: IDerived<ISortKey[]>;
// @ts-expect-error A click on a heading writes the sort.
Table(lamps, IdOf, [], { sort: derived });

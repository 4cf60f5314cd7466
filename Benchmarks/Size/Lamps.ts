// A table with text, number and toggle columns, which sorts, edits, copies and pastes.
import { Mount } from "lithium-ts/Runtime";
import { Table } from "lithium-ts/Tables";

const lamps = [{ id: 1, name: "Key", power: 0.8, isOn: true }];

Mount(
  Table(lamps, (lamp) => lamp.id, [{ key: "name" }, { key: "power", min: 0 }, { key: "isOn" }]),
  document.body,
);

import { Element } from "../../Common";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { PropertyCell } from "../Objects/Cells";
import { IsPlain, type Properties } from "../Objects/Keys";
import { ShownKeysOf } from "../Objects/Kinds";
import { SchemaOfKey } from "../Objects/Schema";
import { SchemaOf } from "../Objects/Types";
import { HeldIn } from "../Objects/Walk";
import type { Contents } from "./Contents";
import { LabelOf } from "./Labels";
import { Empty } from "./Notes";
import { Pages, PageSize } from "./Pages";
import { UsePolled } from "./Polling";
import { IsFound } from "./Search";

/** The rows of the properties that all the objects have. */
export function PropertyRows(contents: Contents<Properties>): Child {
  const { row, values, host } = contents;
  const { schema, search, session } = row;
  const LabelAt = (key: string): string => SchemaOfKey(schema, key).label ?? LabelOf(key);
  const SharedKeys = (): string[] => {
    const [first, ...others] = values.map((value, index) => {
      // Objects of different classes each have their own type's say.
      const own = index && row.cells[index] === row.held.cells[index] ? SchemaOf(value, row.held.schema) : schema;
      return ShownKeysOf(value, own).filter(
        (key) => SchemaOfKey(own, key).showIf?.(value) ?? !SchemaOfKey(own, key).showIf,
      );
    });
    return others.reduce((shared, keys) => shared.filter((key) => keys.includes(key)), first!);
  };
  UsePolled(host.checks, SharedKeys);

  const around = [...row.ancestors.map(({ value }) => value), values[0]];
  const OrderOf = (key: string): number => SchemaOfKey(schema, key).order ?? 0;
  const keys = SharedKeys()
    .filter(
      (key) =>
        !search.length || IsFound(search, key, LabelAt(key), HeldIn(values[0]!, key), SchemaOfKey(schema, key), around),
    )
    .sort((a, b) => OrderOf(a) - OrderOf(b));
  if (!keys.length) return Empty(session.Translate(search.length ? "Nothing found" : "No properties"));

  const Row = (index: number): IComponent => {
    const key = keys[index]!;
    const CellOf = (value: Properties, parent: PropertyCell["parent"]) => new PropertyCell(value, key, parent);
    return contents.Row({ key, label: LabelAt(key), schema: SchemaOfKey(schema, key), CellOf }, keys.length).Id(key);
  };
  const GroupAt = (index: number): string | undefined => SchemaOfKey(schema, keys[index] ?? "").group;
  const hasGroups = keys.some((_, index) => GroupAt(index));
  // A class has only as many properties as someone wrote. Plain data may be a dictionary.
  if (keys.length > PageSize && !hasGroups && IsPlain(values[0])) return Pages(0, keys.length, keys, Row);
  // Headings stand between the rows, and not around them, so that a row keeps its state when others come and go.
  return keys.flatMap((_, index) => {
    const group = GroupAt(index);
    const isStart = index ? group !== GroupAt(index - 1) : !!group;
    return isStart ? [Heading(group, row.ancestors.length).Id(index), Row(index)] : Row(index);
  });
}

/** Rows that have no group, after some that do, are set off by a line alone. */
const Heading = (group: string | undefined, depth: number): IComponent =>
  Element(
    "div",
    {
      class: headingLook,
      ...(group ? { role: "heading", "aria-level": Math.min(3 + depth, 6) } : { role: "separator" }),
    },
    group,
  );

const headingLook = BaseSheet({
  display: "flex",
  flex: "none",
  alignItems: "center",
  gap: 8,
  paddingBlock: 2,
  color: Theme.Text,
  fontWeight: 600,
  "&:not(:first-child)": { marginTop: 4 },
  "&::after": { content: '""', flex: 1, borderTop: `1px solid ${Theme.Border}` },
});

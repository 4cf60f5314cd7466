import { Element } from "../../Common";
import { Foldout } from "../../Layout";
import { WithState, type Child } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Try } from "../../Utils";
import { CountOf, type Sequence } from "../Objects/Collections";
import { MessageOf } from "../Objects/Keys";
import { ShownKeysOf } from "../Objects/Kinds";
import { Contents, type IHost } from "./Contents";
import { EntryRows } from "./EntryRows";
import { ItemRows } from "./ItemRows";
import { Note, Problem } from "./Notes";
import { PropertyRows } from "./PropertyRows";
import type { ContainerSort, IRow } from "./Sorts";

/** The most rows that a foldout may have and still start open. */
const Small = 16;

/** The foldout of an object or a collection. */
export function Container(row: IRow, host: IHost): Child {
  const { session, label, schema, ancestors, values, search } = row;
  const sort = row.sort as ContainerSort;
  const ancestor = ancestors.find(({ value }) => value === values[0]);
  if (ancestor) return Note(label, session.Translate("Same as {label}", { label: ancestor.label }));
  const Rows = { object: PropertyRows, sequence: ItemRows, keyed: EntryRows }[sort];
  const rows = WithState(() => Rows(new Contents<never>(row, host)), { name: `Contents of ${sort}` });
  const Shown = (): Child =>
    Try(
      () => rows,
      (error) => Problem(label, MessageOf(error)),
    );
  if (!ancestors.length) return Shown();

  const counts = values.map((value) => (sort === "object" ? 0 : CountOf(value as Sequence)));
  const count = counts.every((other) => other === counts[0]) ? counts[0]! : "–";
  const IsSmall = (): boolean =>
    (sort === "object" ? ShownKeysOf(values[0] as object, schema).length : counts[0]!) <= Small;
  const header = [label, sort !== "object" && Element("span", { class: countLook }, count)];
  // It is open while what was searched for is inside it.
  const initiallyOpen = search.length > 0 || (schema.initiallyOpen ?? (row.mayOpen && IsSmall()));
  // Content that is a function is made only when it is shown, also in a panel that makes the rest at once.
  return Foldout(header, Shown, { initiallyOpen }).Id(search.length ? "found" : "all");
}

const countLook = BaseSheet({ marginInlineStart: 8, color: Theme.Muted, fontWeight: 400 });

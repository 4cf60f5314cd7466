import { Button, Element } from "../../Common";
import { Bind, Monitor } from "../../Fields";
import { Foldout } from "../../Layout";
import { IsMutableValue, Remember, RememberRef, Track, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Attributes, If, OnBlur, OnFocus, Try } from "../../Utils";
import { edits, PropertyCell, Unwrap, type ICell } from "../Objects/Cells";
import {
  CountOf,
  IsBox,
  IsObject,
  KeysOf,
  MessageOf,
  type IBox,
  type Properties,
  type Sequence,
} from "../Objects/Shapes";
import { Contents } from "./Contents";
import { Leaf, type IWriter } from "./Leaves";
import { Edit, UsePolled, type IProperty } from "./Session";
import { Describe, HasParts, PartKeys, SortOf, type Sort } from "./Sorts";

/** The most rows that a foldout may have and still start open. */
const Small = 16;

/** The row, or foldout, of one value. At the top of an inspector, an object shows its contents with no foldout. */
export const Property = (property: IProperty): IComponent => WithState(() => Body(property), { name: "Property" });

function Body(outer: IProperty): Child {
  const { session, schema, label } = outer;
  const failure = Remember("");
  const gesture = RememberRef({});
  const typingSort = RememberRef<Sort | undefined>(undefined);
  UsePolled(session, () => Fingerprint(outer));

  const Fail = (error: unknown): unknown => (failure.Value = MessageOf(error));
  const Attempt = (action: () => void): void => {
    try {
      action();
      failure.Value = "";
    } catch (error) {
      Fail(error);
    }
  };

  const Show = (): Child => {
    const property = { ...outer, cells: outer.cells.map(Follow) };
    const values = property.cells.map((cell) => cell.Value);
    const sorts = new Set([...new Set(values)].map((value) => SortOf(value, schema, outer.path.at(-1))));
    // Text does not turn into a colour under the caret, nor where only some of the objects have one.
    const isText = values.every((value) => typeof value === "string") && (sorts.size > 1 || typingSort.Value);
    const sort = isText ? "string" : sorts.size > 1 ? undefined : [...sorts][0]!;
    const drawer = session.drawers.find((drawer) => values.every((value) => drawer.Matches(value, schema.drawer)));
    const writer: IWriter = {
      Write: (edit) =>
        Attempt(() => Edit(property, session.Translate("Change {label}", { label }), edit, gesture.Value)),
      Commit: () => (gesture.Value = {}),
    };

    if (drawer) {
      const draw = (): Child => Leaf(property, drawer.Draw, values, writer);
      return Try(draw, (error) => Problem(label, MessageOf(error))).Id(session.id);
    }
    if (!sort || sort === "other") {
      return Note(label, Describe(values[0]), !sort || values.some((value) => value !== values[0]));
    }
    if (sort === "function") return Action(property, () => Attempt(() => Call(outer, property, Fail)));
    if (sort === "object" || sort === "sequence" || sort === "keyed") return Container(property, sort, values, Attempt);
    return (Leaf(property, sort, values, writer) as IComponent)
      .Id(session.id)
      .Manipulate(
        sort === "string" && OnFocus(() => (typingSort.Value = sort)),
        sort === "string" && OnBlur(() => (typingSort.Value = undefined)),
      );
  };

  let content: Child;
  try {
    content = Show();
  } catch (error) {
    content = Problem(label, MessageOf(error));
  }
  return Element(
    "div",
    { class: look, title: schema.hint },
    content,
    If(!!failure.Value, () => Element("div", { role: "alert", class: failureLook }, failure.Value)),
  );
}

/** Unwraps a cell, and has the running body follow what can be followed of it. */
function Follow(outer: ICell): ICell {
  const cell = Unwrap(outer);
  // A mutable list or dictionary is followed by being read.
  if (cell !== outer || cell instanceof PropertyCell) Track(cell.holder as IBox);
  return cell;
}

/** All that a row shows of its values. A getter that makes a new vector each time gives the same. */
function Fingerprint({ cells, schema }: IProperty): unknown[] {
  const sort = SortOf(Unwrap(cells[0]!).Value, schema, "");
  const prints: unknown[] = [];
  for (const outer of cells) {
    const cell = Unwrap(outer);
    const value = cell.Value;
    if (cell !== outer) prints.push(cell.holder);
    if (HasParts(sort)) for (const key of PartKeys[sort]) prints.push((value as Properties | undefined)?.[key]);
    else prints.push(value instanceof Date ? +value : value);
    if (sort === "sequence" || sort === "keyed") prints.push(IsObject(value) && CountOf(value as never));
  }
  return prints;
}

function Container(
  property: IProperty,
  sort: "object" | "sequence" | "keyed",
  values: unknown[],
  attempt: (action: () => void) => void,
): Child {
  const { session, label, schema, ancestors } = property;
  const ancestor = ancestors.find(({ value }) => value === values[0]);
  if (ancestor) return Note(label, session.Translate("Same as {label}", { label: ancestor.label }));
  const rows = Contents(property, sort, Property, attempt);
  const contents = Try(
    () => rows,
    (error) => Problem(label, MessageOf(error)),
  );
  if (!ancestors.length) return contents;

  const counts = values.map((value) => (sort === "object" ? 0 : CountOf(value as Sequence)));
  const count = counts.every((other) => other === counts[0]) ? counts[0]! : "–";
  const IsSmall = (): boolean => (sort === "object" ? KeysOf(values[0] as object).length : counts[0]!) <= Small;
  return Foldout([label, sort !== "object" && Element("span", { class: countLook }, count)], contents, {
    initiallyOpen: schema.initiallyOpen ?? (property.mayOpen && IsSmall()),
  });
}

const Action = ({ label, isReadOnly }: IProperty, onClick: () => void): IComponent =>
  Button(onClick, label, { disabled: isReadOnly }).WithStyle({ minWidth: 0 });

/** Calls a function on the object that has it. What it assigns to that object's own properties can be undone. */
function Call(outer: IProperty, property: IProperty, onFailure: (error: unknown) => unknown): void {
  Edit(property, property.label, (cell, record, index) => {
    const place = outer.cells[index];
    const owner = place instanceof PropertyCell ? place.owner : undefined;
    for (const [key, { value, writable }] of Object.entries(Object.getOwnPropertyDescriptors(owner ?? {}))) {
      if (IsMutableValue(value) && !(IsBox(value) && value.IsReadOnly)) record(value);
      else if (writable) record(Bind(owner!, key));
    }
    const result = (cell.Value as () => unknown).call(owner);
    if (result instanceof Promise) void result.catch(onFailure).then(() => edits.NotifyChanged());
  });
}

const Note = (label: string, text: string, mixed = false): IComponent => Monitor({ value: text }, { label, mixed });

const Problem = (label: string, message: string): IComponent =>
  Note(label, message)
    .WithStyle({ color: Theme.Error })
    .Manipulate(Attributes({ "data-problem": "" }));

const look = BaseSheet({ display: "flex", flexDirection: "column", flex: "none", minWidth: 0 });

const failureLook = BaseSheet({ padding: "2px 0", color: Theme.Error, overflowWrap: "anywhere" });

const countLook = BaseSheet({ marginInlineStart: 8, color: Theme.Muted, fontWeight: 400 });

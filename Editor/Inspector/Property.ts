import { Element } from "../../Common";
import { RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { If, OnBlur, OnFocus, Try, WhileSeen } from "../../Utils";
import { ItemCell, PropertyCell, Unwrap, type ICell } from "../Objects/Cells";
import { CountOf, SameItems, type Sequence } from "../Objects/Collections";
import { DataOf } from "../Objects/Copy";
import { IsObject, IsPlain, KeysOf, MessageOf, ReadSafely } from "../Objects/Keys";
import { Describe, IsEditedInPlace, KindOf } from "../Objects/Kinds";
import { WholeShapeOf } from "../Objects/Wholes";
import { Action } from "./Action";
import { Container } from "./Container";
import { DefaultsOf, type IDefaults } from "./Defaults";
import { CanEdit, Leaf } from "./Leaves";
import { Note, Problem } from "./Notes";
import { ByContent, UseChecks, UsePolled, type Checks } from "./Polling";
import { MenuFromTextBox, ResetButton, WithRowMenu } from "./RowMenu";
import type { IProperty } from "./Session";
import { IsContainer, RowOf, type IRow } from "./Sorts";
import { UseWriting, type IWriting } from "./Writer";

/** The row, or foldout, of one value. At the top of an inspector, an object shows its contents with no foldout. */
export const Property = (property: IProperty): IComponent => WithState(() => Body(property), { name: "Property" });

function Body(property: IProperty): Child {
  const writing = UseWriting();
  const isTyping = RememberRef(false);
  const target = RememberRef({ identities: [] as unknown[], id: 0 });
  const [checks, Look] = UseChecks();

  let row: IRow | undefined;
  let defaults: IDefaults | undefined;
  let content: Child;
  try {
    row = RowOf(property, isTyping.Value);
    defaults = DefaultsOf(row);
    // A field has a new id for another object, so that pending text goes to the one that it was typed for.
    const identities = row.cells.flatMap(IdentitiesOf);
    if (!SameItems(identities, target.Value.identities)) target.Value = { identities, id: target.Value.id + 1 };
    content = Content(row, writing, checks, target.Value.id, isTyping);
  } catch (error) {
    content = Problem(property.label, MessageOf(error));
  }
  UsePolled(checks, () => property.cells.flatMap((cell) => PrintOf(cell, property, !!row && !IsContainer(row.sort))));

  const { interval } = property.session;
  const isChanged = !!row && !!defaults?.isChanged && CanEdit(row);
  const element = Element(
    "div",
    { class: look, title: (row ?? property).schema.hint, "data-changed": isChanged ? "" : undefined },
    content,
    // An item's row has buttons enough.
    isChanged && !(property.cells[0] instanceof ItemCell) && ResetButton(row!, defaults!, writing),
    If(!!writing.failure, () => Element("div", { role: "alert", class: failureLook }, writing.failure)),
  ).Manipulate(MenuFromTextBox, interval > 0 && WhileSeen(Look, { interval }));
  return WithRowMenu(element, row, defaults, writing);
}

function Content(row: IRow, writing: IWriting, checks: Checks, id: number, isTyping: { Value: boolean }): Child {
  const { sort, label, values } = row;
  if (sort === "other") {
    return Note(
      label,
      Describe(values[0]),
      values.some((value) => value !== values[0]),
    );
  }
  if (sort === "function") return Action(row, writing);
  if (IsContainer(sort)) return Container(row, { Property, checks, attempt: writing.Attempt });
  const Field = (): Child => Leaf(row, writing.WriterFor(row));
  if (sort === "drawn") return Try(Field, (error) => Problem(label, MessageOf(error))).Id(id);
  const SetTyping = (value: boolean) => (): unknown => (isTyping.Value = value);
  return (Field() as IComponent)
    .Id(id)
    .Manipulate(sort === "string" && OnFocus(SetTyping(true)), sort === "string" && OnBlur(SetTyping(false)));
}

/** What an edit of a cell would change. */
function IdentitiesOf(cell: ICell): unknown[] {
  const value = cell.Value;
  return [
    cell.identity,
    cell instanceof PropertyCell && cell.key,
    !cell.givesCopies && IsEditedInPlace(value) && value,
  ];
}

/** All that a row shows of a cell. A foldout's rows look after themselves, but a field shows what is in an object. */
function PrintOf(outer: ICell, { schema }: IProperty, isField: boolean): unknown[] {
  const cell = Unwrap(outer);
  const value = cell.Value;
  if (!IsObject(value)) return [cell.identity, value];
  const kind = KindOf(value, schema);
  const print: unknown[] = [cell.identity, cell.givesCopies ? new ByContent(value) : value];
  if (isField && IsDeepData(value)) print.push(JSON.stringify(value));
  else if (kind === "value") print.push(new ByContent(DataOf(value)));
  else if (kind === "sequence" || kind === "keyed") print.push(CountOf(value as unknown as Sequence));
  else if (kind === "reference") print.push(Describe(value));
  else if (kind === "object" && isField) {
    for (const key of KeysOf(value)) {
      const part = ReadSafely(value, key);
      if (!IsObject(part)) print.push(part);
    }
  }
  return print;
}

/** A curve, a gradient, several of those, or a list of numbers such as an easing. Its field shows all that is in it. */
const IsDeepData = (value: object): boolean =>
  Array.isArray(value)
    ? value.every((item) => typeof item === "number")
    : !!WholeShapeOf(value) ||
      (IsPlain(value) && Object.keys(value).every((key) => WholeShapeOf(ReadSafely(value, key))));

const look = BaseSheet({
  position: "relative",
  display: "flex",
  flexDirection: "column",
  flex: "none",
  minWidth: 0,
  "&[data-changed]>[data-field]>[data-label]": { color: Theme.Text },
  "&[data-changed]:has(>button)>[data-field]>[data-label]": { paddingInlineEnd: Theme.RowHeight },
});

const failureLook = BaseSheet({ padding: "2px 0", color: Theme.Error, overflowWrap: "anywhere" });

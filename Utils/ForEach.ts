import { MutableList, Untracked, type Child, type ComponentId, type IComponent, type IListEdit } from "../Runtime";
import {
  BodyKind,
  CallWithArguments,
  CheckId,
  ChildrenOf,
  Component,
  CreateChildren,
  CreateFromStencil,
  EnterBetween,
  Fail,
  Observe,
  Reconcile,
  SourceText,
  type Before,
  type Call,
  type IKind,
  type Place,
} from "../Runtime/Seams/Kinds";
import { Replay, type IRows } from "./ListEdits";

interface IRules {
  idOf(item: unknown): ComponentId;
  render(item: unknown, index: number): Child;
}

type List = Component<MutableList<unknown> | unknown[], IRules>;

interface IFollower {
  /** Each list has its own kind of item, and so its own stencils. */
  readonly itemKind: IKind;
  /** The ids of items that were stored again, and so must render though they are the same. */
  readonly stored: Set<ComponentId>;
  /** The description and the edit that the rows show. */
  shown?: List;
  edit?: IListEdit<unknown>;
  showsIndex?: boolean;
  /** Missing while the rows do not mirror the list, as after a duplicate id. */
  rows?: IRows;
}

function Create(place: Place<List, IFollower>, container: Node, before: Before): void {
  const stored = new Set<ComponentId>();
  const itemKind = BodyKind("", {
    Call: CallWithArguments,
    CreateContent: CreateFromStencil,
    Skip: (old: Call, { content, props, id }: Call) =>
      old.content === content &&
      Object.is(old.props[0], props[0]) &&
      (old.props[1] === props[1] || !place.state!.showsIndex) &&
      !stored.has(id!),
  });
  EnterBetween(place);
  place.state = { itemKind, stored };
  Advance(place);
  try {
    const group = DescribeRows(place);
    CreateChildren(place, group, container, before);
    NoteRows(place, group);
  } catch (error) {
    Fail(place, error);
  }
}

function Render(place: Place<List, IFollower>): void {
  const state = place.state!;
  const { shown, edit, rows, stored } = state;
  const { idOf, render } = place.shown.content;
  Advance(place);
  const isSameList = shown!.props === place.shown.props;
  const edits: IListEdit<unknown>[] = [];
  if (isSameList) for (let next = edit?.Next; next; next = next.Next) edits.push(next);

  try {
    const isSameRules = isSameList && shown!.content.idOf === idOf && shown!.content.render === render;
    if (rows && isSameRules && Replay(place, rows, edits, RowDescriber(place), state.showsIndex!)) {
      state.rows = rows;
      return;
    }
    for (const { Count, Added } of edits) if (Count && Added.length) stored.add(idOf(Added[0]));
    const group = DescribeRows(place);
    Reconcile(place, group);
    NoteRows(place, group);
  } catch (error) {
    Fail(place, error);
  }
  stored.clear();
}

const ReadLatestEdit = ({ shown: { props } }: Place<List>): IListEdit<unknown> | undefined =>
  props instanceof MutableList ? props.LatestEdit : undefined;

/** Reads the list's structure, and notes what the rows are about to show. */
function Advance(place: Place<List, IFollower>): void {
  const state = place.state!;
  const { render } = place.shown.content;
  state.edit = Observe(place, ReadLatestEdit);
  state.shown = place.shown;
  state.rows = undefined;
  // A rest parameter takes the index too, but does not count toward a function's length.
  state.showsIndex = render.length > 1 || (!render.length && /^[^)]*\.\.\./.test(SourceText(render)));
}

function RowDescriber(place: Place<List, IFollower>): (item: unknown, index: number) => Call {
  const { itemKind } = place.state!;
  const { idOf, render } = place.shown.content;
  return (item, index) => new Component(itemKind, [item, index], render, CheckId(idOf(item)));
}

function DescribeRows(place: Place<List, IFollower>): Call[] {
  const items = place.shown.props;
  const Row = RowDescriber(place);
  return Untracked(() => (items instanceof MutableList ? items.Select(Row) : items.map(Row)));
}

/** Keeps the rows by index for later edits, if they came to mirror the group. */
function NoteRows(place: Place<List, IFollower>, group: readonly Call[]): void {
  const places = ChildrenOf(place) as Place<Call>[];
  if (places.length === group.length && places[0]?.shown === group[0]) place.state!.rows = { places };
}

const ForEachKind: IKind = {
  name: "ForEach",
  Create,
  Update: Render,
  Render,
  Identity: ({ content }: List) => SourceText(content.render),
};

/**
 * Shows a body for each item, matched by id. It follows a `MutableList` by itself, at a cost that grows with the
 * change. An item is skipped while it and `render` are the same, and its index too if `render` declares one.
 */
export function ForEach<T>(
  items: Iterable<T>,
  idOf: (item: T) => ComponentId,
  render: (item: T, index: number) => Child,
): IComponent {
  return new Component(ForEachKind, items instanceof MutableList ? items : [...items], { idOf, render });
}

import type * as Layout from "lithium-ts/Layout";
import { MutableDictionary, MutableValue, ValueReference, type ComponentId } from "lithium-ts/Runtime";
import type { JsonDocument } from "./Document/JsonDocument";
import { JsonNode, type Kind } from "./Document/JsonNode";
import { AncestorsOf, HasRanges, type Item } from "./Items";
import { Search } from "./Search";

let count = 0;

/** A document as it is being looked at: what is selected, open and searched for. Its commands act on the selection. */
export class Outline {
  readonly Id = ++count;
  readonly Selection = new MutableValue<readonly ComponentId[]>([0]);
  readonly Open = new MutableDictionary<ComponentId, boolean>();
  readonly Renaming = new MutableValue<JsonNode | undefined>(undefined);
  /** The very long value that has been asked for. */
  readonly LongText = new MutableValue<JsonNode | undefined>(undefined);
  readonly Tree = new ValueReference<Layout.IListHandle | null>(null);
  readonly Search: Search;

  constructor(readonly Document: JsonDocument) {
    this.Search = new Search(Document);
    this.#OpenFirstLevels();
  }

  get Selected(): JsonNode | undefined {
    const [id] = this.Selection.Value;
    return typeof id === "number" ? this.Document.Find(id) : undefined;
  }

  /** Where a new value goes: at the end of the selected object or array, or else after the selected value. */
  get PlaceToAdd(): [parent: JsonNode, index: number] | undefined {
    const node = this.Selected;
    return node?.IsContainer ? [node, node.Children.length] : node?.Parent && [node.Parent, node.Index + 1];
  }

  /** Selects a node and scrolls to it. */
  Reveal(node: JsonNode | undefined, align?: Layout.ScrollAlignment): void {
    if (!node) return;
    for (const { Id } of AncestorsOf(node)) this.Open.Set(Id, true);
    this.Selection.Value = [node.Id];
    this.Tree.Value?.ScrollTo(node.Id, { align });
  }

  Add(kind: Kind): void {
    const node = this.Document.Add(...this.PlaceToAdd!, kind);
    this.Reveal(node);
    if (node.HasKey) this.Renaming.Value = node;
    else this.Tree.Value?.Focus(node.Id);
  }

  Rename(): void {
    this.Reveal(this.Selected);
    this.Renaming.Value = this.Selected;
  }

  Delete(): void {
    const node = this.Selected!;
    const siblings = node.Parent!.Children;
    const heir = siblings[node.Index + 1] ?? siblings[node.Index - 1] ?? node.Parent;
    this.Document.Delete(node);
    this.Reveal(heir);
  }

  CanShift(step: 1 | -1): boolean {
    const node = this.Selected;
    return !!node?.Parent?.Children[node.Index + step];
  }

  /** Moves the selected value up or down, also from one range to the next. */
  Shift(step: 1 | -1): void {
    const node = this.Selected!;
    this.Document.Move(node, node.Parent!, node.Index + step);
    this.Reveal(node);
  }

  CanMove({ Items: [item], Parent }: Layout.IListMove<Item>): boolean {
    if (!(item instanceof JsonNode) || !Parent) return false;
    // Between two ranges is no place for a value.
    if (Parent instanceof JsonNode) return !HasRanges(Parent) && this.Document.CanMove(item, Parent);
    return this.Document.CanMove(item, Parent.Parent);
  }

  Move({ Items: [item], Parent, Index }: Layout.IListMove<Item>): void {
    const node = item as JsonNode;
    if (Parent instanceof JsonNode) {
      this.Document.Move(node, Parent, Index);
    } else if (Parent) {
      const isFromEarlierRange = node.Parent === Parent.Parent && node.Index < Parent.Start;
      this.Document.Move(node, Parent.Parent, Parent.Start + Index - (isFromEarlierRange ? 1 : 0));
    }
    this.Reveal(node);
  }

  /** Opens level after level, for as long as that shows no more than a few screens of rows. */
  #OpenFirstLevels(): void {
    let level = [this.Document.Root];
    for (let rows = 0; level.length;) {
      const isRoot = !rows;
      for (const node of level) rows += node.Children.length;
      if (rows > 100 && !isRoot) return;
      for (const node of level) if (node.IsContainer) this.Open.Set(node.Id, true);
      level = rows > 100 ? [] : level.flatMap((node) => node.Children);
    }
  }
}

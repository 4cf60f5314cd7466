import * as Layout from "lithium-ts/Layout";
import { WithState, type IComponent } from "lithium-ts/Runtime";
import { EditCommands } from "./Commands";
import { ChildrenOf, HasChildren, NameOf, type Item } from "./Items";
import type { Outline } from "./Outline";
import { ItemRow } from "./Rows";
import * as Styles from "./Styles";

/** The document as a tree that folds, with a menu and shortcuts for the selected row. */
export const Tree = (outline: Outline): IComponent =>
  WithState(() => {
    const tree = Layout.TreeView<Item, Item["Id"]>(
      [outline.Document.Root],
      (item) => item.Id,
      ChildrenOf,
      (item) => ItemRow(outline, item),
      {
        label: outline.Document.Name,
        hasControls: true,
        hasChildren: HasChildren,
        textOf: NameOf,
        selection: outline.Selection,
        open: outline.Open,
        handle: outline.Tree,
        canMove: (move) => outline.CanMove(move),
        onMove: (move) => outline.Move(move),
      },
    );
    return Layout.ContextMenu(tree.WithClasses(Styles.Tree), EditCommands(outline));
  }).Id(outline.Id);

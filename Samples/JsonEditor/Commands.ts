import * as Common from "lithium-ts/Common";
import type * as Layout from "lithium-ts/Layout";
import type { Kind } from "./Document/JsonNode";
import type { Outline } from "./Outline";

const Kinds: [kind: Kind, label: string][] = [
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
  ["null", "Null"],
  ["object", "Object"],
  ["array", "Array"],
];

export const AddCommands = (outline: Outline): Layout.MenuEntry[] =>
  Kinds.map(([kind, label]) => ({ label, onSelect: () => outline.Add(kind) }));

/** What can be done to the selected value. The toolbar and the context menu both show it. */
export function EditCommands(outline: Outline): Layout.MenuEntry[] {
  const node = outline.Selected;
  return [
    { label: "Add", icon: Common.AddIcon, disabled: !outline.PlaceToAdd, items: AddCommands(outline) },
    {
      label: "Rename",
      icon: Common.EditIcon,
      shortcut: "F2",
      disabled: !node?.HasKey,
      onSelect: () => outline.Rename(),
    },
    {
      label: "Change to",
      disabled: !node,
      items: Kinds.map(([kind, label]) => ({
        label,
        radio: true,
        checked: kind === node?.Kind,
        onSelect: () => outline.Document.SetKind(node!, kind),
      })),
    },
    "separator",
    {
      label: "Move up",
      icon: Common.ArrowUpIcon,
      shortcut: "Alt+ArrowUp",
      disabled: !outline.CanShift(-1),
      onSelect: () => outline.Shift(-1),
    },
    {
      label: "Move down",
      icon: Common.ArrowDownIcon,
      shortcut: "Alt+ArrowDown",
      disabled: !outline.CanShift(1),
      onSelect: () => outline.Shift(1),
    },
    "separator",
    {
      label: "Delete",
      icon: Common.TrashIcon,
      shortcut: "Delete",
      variant: "danger",
      disabled: !node?.Parent,
      onSelect: () => outline.Delete(),
    },
  ];
}

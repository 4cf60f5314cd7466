import { DefineCommand } from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";

interface ISelectionEdits {
  /** How many objects are selected. */
  Count(): number;
  Rename(): unknown;
  Duplicate(): unknown;
  Delete(): unknown;
}

/** What every editor can do to its selected objects, with the usual keys. */
export function SelectionCommands({ Count, Rename, Duplicate, Delete }: ISelectionEdits) {
  const shared = { category: "Edit", enabled: () => Count() > 0 };
  return {
    rename: DefineCommand({
      ...shared,
      id: "edit.rename",
      label: "Rename",
      icon: Common.EditIcon,
      shortcut: "F2",
      enabled: () => Count() === 1,
      run: Rename,
    }),
    duplicate: DefineCommand({
      ...shared,
      id: "edit.duplicate",
      label: "Duplicate",
      icon: Common.CopyIcon,
      shortcut: "Mod+D",
      run: Duplicate,
    }),
    remove: DefineCommand({
      ...shared,
      id: "edit.delete",
      label: "Delete",
      icon: Common.TrashIcon,
      shortcut: "Delete",
      variant: "danger",
      run: Delete,
    }),
  };
}

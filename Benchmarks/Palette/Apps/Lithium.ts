import { DefineCommand, Scope } from "lithium-ts/Commands";
import { Box } from "lithium-ts/Layout";
import { Mount, MutableValue } from "lithium-ts/Runtime";
import { CommandPalette } from "lithium-ts/Workbench";
import { titles, type IPalette } from "../Data";

export { queries, TypeInto } from "../Data";

const open = new MutableValue(false);
const commands = titles.map((title, index) => DefineCommand({ id: `command.${index}`, ...title, run() {} }));
Mount(Box(CommandPalette({ open })).Manipulate(Scope(commands, { global: true })), document.body);

export const palette: IPalette = {
  Open() {
    open.Value = true;
    return document.querySelector("input")!;
  },
  Flush() {},
  Rows: () => document.querySelector("[role=listbox]")!.textContent,
  Close: () => (open.Value = false),
};

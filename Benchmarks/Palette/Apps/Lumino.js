import { CommandRegistry } from "@lumino/commands";
import { MessageLoop } from "@lumino/messaging";
import { CommandPalette, Widget } from "@lumino/widgets";
import { titles } from "../Data";

export { queries, TypeInto } from "../Data";

const commands = new CommandRegistry();
const widget = new CommandPalette({ commands });
titles.forEach(({ category, label }, index) => {
  commands.addCommand(`command.${index}`, { label, execute() {} });
  widget.addItem({ command: `command.${index}`, category });
});
widget.contentNode.style.cssText = "height: 312px; overflow: auto; font: 12px sans-serif";

export const palette = {
  Open() {
    widget.inputNode.value = "";
    Widget.attach(widget, document.body);
    widget.refresh();
    return widget.inputNode;
  },
  Flush: () => MessageLoop.flush(),
  Rows: () => widget.contentNode.textContent,
  Close: () => Widget.detach(widget),
};

import { Element, Icon, MoreIcon } from "../../Common";
import { CommitEdits } from "../../Fields";
import { MenuButton, type MenuEntry } from "../../Layout";
import { RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { CopyText, PastedText, Ref, UseTranslate } from "../../Utils";
import { Undoable } from "../History/Undoable";
import { MessageOf } from "../Objects/Keys";
import type { PresetSource } from "../Presets/Parse";
import type { IPanel } from "./ShowPanel";

/** The menu in a panel's title bar. `tell` is given what the last choice has to report. */
export function PanelMenu(panel: IPanel, tell: (messages: string[]) => unknown): IComponent {
  const Body = (): Child => {
    const Translate = UseTranslate();
    const picker = RememberRef<HTMLInputElement | null>(null);
    const { History: history, WindowName: name } = panel;

    const Run = (action: () => string[] | void) => (): void => {
      try {
        tell(action() ?? []);
      } catch (error) {
        tell([MessageOf(error)]);
      }
    };
    const Export = (use: (text: string) => void): string[] => {
      if (!CommitEdits()) return [Translate("A field has text that it refuses. Correct it, or press Escape in it.")];
      const messages: string[] = [];
      use(panel.Export(({ Message }) => messages.push(Message)));
      return messages;
    };
    const Import = (source: Promise<PresetSource>): Promise<unknown> =>
      source.then(
        (preset) => Run(() => panel.Import(preset).Messages)(),
        (error) => tell([MessageOf(error)]),
      );
    const Download = (text: string): void => {
      const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
      Object.assign(picker.Value!.ownerDocument.createElement("a"), { href, download: `${name}.json` }).click();
      // Nothing tells when the browser has finished with it.
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    };
    const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): unknown => {
      const bytes = input.files?.[0]?.arrayBuffer();
      // So that the same file can be opened again.
      input.value = "";
      return bytes && Import(bytes);
    };

    const Items = (): MenuEntry[] => [
      {
        label: Translate("Undo"),
        shortcut: "Mod+Z",
        disabled: !history.CanUndo,
        onSelect: Run(() => {
          history.Undo();
        }),
      },
      {
        label: Translate("Redo"),
        shortcut: "Mod+Shift+Z",
        disabled: !history.CanRedo,
        onSelect: Run(() => {
          history.Redo();
        }),
      },
      { label: Translate("Reset all"), onSelect: Run(() => panel.Reset()) },
      "separator",
      { label: Translate("Copy values"), onSelect: Run(() => Export(CopyText)) },
      { label: Translate("Paste values"), onSelect: () => Import(PastedText()) },
      "separator",
      { label: Translate("Save values…"), onSelect: Run(() => Export(Download)) },
      { label: Translate("Open values…"), onSelect: () => picker.Value!.click() },
    ];
    const options = {
      label: Translate("Menu of {name}", { name }),
      variant: "ghost",
      align: "end",
      shortcuts: false,
    } as const;
    return [
      MenuButton(Icon(MoreIcon), Items, options).Manipulate(Undoable(history)),
      Element("input", { type: "file", accept: ".json,application/json", hidden: true, onChange }).Manipulate(
        Ref(picker),
      ),
    ];
  };
  return WithState(Body, { name: "PanelMenu" });
}

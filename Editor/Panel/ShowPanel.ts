import { Button, CloseIcon, Element, HelpBox, Icon } from "../../Common";
import { ProvideEagerContent } from "../../Layout";
import { AfterUpdate, Cache, MutableValue, ProvideContext, WithState, type Child } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { RenderSlot, UseTranslate, type Slot, type Translate } from "../../Utils";
import { History } from "../History/History";
import { Undoable } from "../History/Undoable";
import { PanelHistory } from "../Inspector/Session";
import { PresetText } from "../Presets/ExportPreset";
import type { IPresetProblem } from "../Presets/Format";
import { ParsePreset, type PresetSource } from "../Presets/Parse";
import type { IImportResult } from "../Presets/Report";
import { RememberStored } from "../Stored/RememberStored";
import { ComposableWindow } from "../Windows/ComposableWindow";
import type { IWindowOptions } from "../Windows/Options";
import { IsRemembered, Memory, type IRemembered } from "./Memory";
import { PanelMenu } from "./PanelMenu";
import { PanelRowsKey } from "./PanelRow";
import { PanelValues } from "./PanelValues";

export interface IPanelOptions extends IWindowOptions {
  /** A key in `localStorage`, under which the values that the user changes outlive the page. */
  remember?: string;
  /** The history of its rows. By default it has its own. */
  history?: History;
}

/** The window that `ShowPanel` opens. Its values are those of its property fields and inspectors, while it is open. */
export interface IPanel extends ComposableWindow {
  readonly History: History;
  /** Its values, as a preset. `onSkipped` hears of what a preset cannot hold. */
  Export(onSkipped?: (problem: IPresetProblem) => unknown): string;
  /** Sets its values from a preset, as one step. It throws as `ImportPreset` does. */
  Import(preset: PresetSource): IImportResult;
  /** Gives each row its default, as one step. Returns a message for whatever did not get it. */
  Reset(): string[];
}

/** Opens a window with undo, and a menu that resets, copies, saves and opens the values of its rows. */
export function ShowPanel(title: string, content: Slot, options: IPanelOptions = {}): IPanel {
  return new Panel(title, content, options).Show();
}

class Panel extends ComposableWindow implements IPanel {
  readonly History: History;
  readonly #content: Slot;
  readonly #options: IPanelOptions;
  readonly #messages = new MutableValue<readonly string[]>([]);
  #memory?: Memory;
  #translate: Translate = (text) => text;
  readonly #values: PanelValues = new PanelValues({
    onAdded: (name) => {
      this.#memory?.Arrive(name);
      // By then its neighbours have come too.
      if (this.#memory) AfterUpdate(() => this.#memory?.Recall(this.#values));
    },
    onChanged: (name, path) => this.#memory?.Keep(this.#values, name, path),
  });

  constructor(
    readonly WindowName: string,
    content: Slot,
    options: IPanelOptions,
  ) {
    super();
    this.History = options.history ?? new History();
    this.#content = content;
    this.#options = options;
  }

  override Show(options?: IWindowOptions): this {
    const given = { ...this.#options, ...options };
    const menu = PanelMenu(this, (messages) => (this.#messages.Value = messages));
    // Even while it is collapsed, its rows must be there to be given their stored values.
    return super.Show({ ...given, eager: true, actions: () => [RenderSlot(given.actions), menu] });
  }

  Export(onSkipped?: (problem: IPresetProblem) => unknown): string {
    const { values, notes, skipped } = this.#values.Export();
    for (const problem of skipped) onSkipped?.(problem);
    return PresetText(values, notes);
  }

  Import(preset: PresetSource): IImportResult {
    return this.#values.Import(ParsePreset(preset), this.History, this.#translate("Import preset"));
  }

  Reset(): string[] {
    return this.#values.Reset(this.History, this.#translate("Reset all"));
  }

  protected Layout(): Child {
    const { remember } = this.#options;
    const storage = remember === undefined ? null : undefined;
    const stored = RememberStored<IRemembered>(
      remember ?? "",
      { values: {}, notes: {} },
      { accepts: IsRemembered, storage },
    );
    const Report = (message: string): unknown =>
      (this.#messages.Value = [...new Set([...this.#messages.Value, message])]);
    this.#memory = Cache(() => (remember === undefined ? undefined : new Memory(stored, Report)));
    this.#translate = UseTranslate();
    ProvideContext(PanelHistory, this.History);
    ProvideContext(PanelRowsKey, this.#values);
    ProvideEagerContent(true);
    const content = this.#content;
    // The rows of an array are fixed ones, which need no ids.
    const rows = Array.isArray(content) ? (content as Child[]) : [RenderSlot(content)];
    return Element("div", { class: look }, Messages(this.#messages), ...rows).Manipulate(Undoable(this.History));
  }
}

/** The most messages that are shown. */
const MaxMessages = 5;

const Messages = (messages: MutableValue<readonly string[]>): Child =>
  WithState(
    () => {
      const Translate = UseTranslate();
      const { length } = messages.Value;
      const lines = messages.Value.slice(0, MaxMessages);
      if (length > MaxMessages) lines.push(Translate("And {count} more.", { count: length - MaxMessages }));
      const dismiss = Button(() => (messages.Value = []), Icon(CloseIcon), {
        variant: "ghost",
        label: Translate("Dismiss"),
      });
      const text = Element("div", { style: { whiteSpace: "pre-line" } }, lines.join("\n"));
      return length > 0 && HelpBox([dismiss.WithStyle({ float: "inline-end" }), text], { variant: "warning" });
    },
    { name: "PanelMessages" },
  );

const look = BaseSheet({
  position: "relative",
  display: "flex",
  flexDirection: "column",
  gap: Theme.Gap,
  minWidth: 0,
  "&>*": { flexShrink: 0 },
});

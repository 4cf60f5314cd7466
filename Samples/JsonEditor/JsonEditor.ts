import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Composable, MutableValue, type IComponent } from "lithium-ts/Runtime";
import * as Styling from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import { Download } from "../Shared/Download";
import { GuardUnload } from "../Shared/GuardUnload";
import { Notice } from "../Shared/Notice";
import { DropCover, OnFileDrop } from "../Shared/OnFileDrop";
import { UnsavedDialog } from "../Shared/UnsavedDialog";
import { AddCommands, EditCommands } from "./Commands";
import { JsonDocument } from "./Document/JsonDocument";
import { Outline } from "./Outline";
import { SearchBar } from "./SearchBar";
import { StatusBar } from "./StatusBar";
import * as Styles from "./Styles";
import { Tree } from "./Tree";

/** The app: one open document, and the ways in and out for files. */
export class JsonEditor extends Composable {
  readonly #outline: MutableValue<Outline>;
  readonly #problem = new MutableValue<string | undefined>(undefined);
  /** A file that has been read, and waits for an answer about the unsaved changes. */
  readonly #waiting = new MutableValue<JsonDocument | undefined>(undefined);
  #latestFile?: File;

  constructor(document: JsonDocument) {
    super();
    this.#outline = new MutableValue(new Outline(document));
  }

  protected Layout(): IComponent {
    const outline = this.#outline.Value;
    return Layout.Col(
      Common.Element("header", this.#Toolbar(outline)),
      Common.Element(
        "main",
        Common.Heading("JSON editor", { level: 1 }).WithClasses(Styles.Unseen),
        Utils.Let(this.#problem.Value, (problem) => Notice(problem, "error", () => (this.#problem.Value = undefined))),
        Tree(outline),
      ).WithClasses(Styles.Main),
      StatusBar(outline),
      Utils.Let(this.#waiting.Value, (next) => this.#UnsavedDialog(next)),
    )
      .WithClasses(Styling.Surface(), Styles.App, DropCover)
      .Manipulate(
        Utils.OnKey("Mod+S", () => this.#Save(), { global: true }),
        Utils.OnKey("Mod+Z", () => this.#Undo(), { global: true }),
        Utils.OnKey(["Mod+Shift+Z", "Mod+Y"], () => this.#Redo(), { global: true }),
        OnFileDrop(({ files }) => this.#Drop([...files])),
        GuardUnload(() => this.#document.IsModified),
      );
  }

  get #document(): JsonDocument {
    return this.#outline.Value.Document;
  }

  #Toolbar(outline: Outline): IComponent {
    const { CanUndo, CanRedo, IsModified } = outline.Document;
    const file: Fields.IControlledSource<File | null> = {
      value: null,
      onValueChanged: (file) => file && this.#Open(file),
    };
    return Layout.Toolbar(
      [
        Fields.FileField(file, { label: "Open a file", hideLabel: true, placeholder: "Open…" }).WithStyle({
          width: 84,
        }),
        Common.Button(() => this.#Save(), [Common.Icon(Common.SaveIcon), "Save"], {
          variant: IsModified ? "primary" : "default",
        }),
        Common.Button(() => this.#Undo(), Common.Icon(Common.UndoIcon), { label: "Undo", disabled: !CanUndo }),
        Common.Button(() => this.#Redo(), Common.Icon(Common.RedoIcon), { label: "Redo", disabled: !CanRedo }),
        Layout.MenuButton("Add", AddCommands(outline), { arrow: true, disabled: !outline.PlaceToAdd }).Id("add"),
        // The tree's own menu has the shortcuts, so that Delete does nothing while the focus is elsewhere.
        Layout.MenuButton("Edit", EditCommands(outline), { arrow: true, shortcuts: false }).Id("edit"),
        SearchBar(outline),
      ],
      { label: "Document" },
    ).WithStyle({ flexWrap: "wrap" });
  }

  #UnsavedDialog(next: JsonDocument): IComponent {
    return UnsavedDialog(this.#document.Name, next.Name, {
      onCancel: () => (this.#waiting.Value = undefined),
      onDiscard: () => this.#Show(next),
      onSave: () => {
        if (this.#Save()) this.#Show(next);
        else this.#waiting.Value = undefined;
      },
    });
  }

  #Drop(files: File[]): unknown {
    return files.length === 1 ? this.#Open(files[0]!) : (this.#problem.Value = "Drop one file at a time.");
  }

  async #Open(file: File): Promise<void> {
    this.#latestFile = file;
    let next: JsonDocument;
    try {
      next = JsonDocument.FromBytes(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      if (file === this.#latestFile) this.#problem.Value = `${file.name} was not opened. ${(error as Error).message}`;
      return;
    }
    // A smaller file that was chosen later may have overtaken this one.
    if (file !== this.#latestFile) return;
    if (this.#HasUnsavedWork()) this.#waiting.Value = next;
    else this.#Show(next);
  }

  #Show(document: JsonDocument): void {
    this.#waiting.Value = undefined;
    this.#problem.Value = undefined;
    this.#outline.Value = new Outline(document);
  }

  #HasUnsavedWork(): boolean {
    return !Fields.CommitEdits() || this.#document.IsModified;
  }

  /** Returns whether it saved. With refused text on screen, the file would not hold what the user sees. */
  #Save(): boolean {
    if (!Fields.CommitEdits()) {
      this.#problem.Value = "Not saved: a value is not valid. Correct it, or press Escape in it, then save again.";
      return false;
    }
    this.#problem.Value = undefined;
    Download(this.#document.Name, this.#document.ToBytes());
    this.#document.MarkSaved();
    return true;
  }

  #Undo(): void {
    this.#outline.Value.Reveal(this.#document.Undo());
  }

  #Redo(): void {
    this.#outline.Value.Reveal(this.#document.Redo());
  }
}

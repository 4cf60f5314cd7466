import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import type { IComponent } from "lithium-ts/Runtime";

export interface IUnsavedAnswers {
  onCancel: () => unknown;
  onDiscard: () => unknown;
  /** Saves what is open, and then opens the other. */
  onSave: () => unknown;
}

/** Asks what becomes of the changes to one document before another replaces it. Each answer must take it away. */
export const UnsavedDialog = (open: string, next: string, answers: IUnsavedAnswers): IComponent =>
  Layout.Dialog("Unsaved changes", `Save the changes to ${open} before opening ${next}?`, {
    role: "alertdialog",
    initiallyOpen: true,
    onOpenChanged: answers.onCancel,
    actions: (close) => [
      Common.Button(close, "Cancel"),
      Common.Button(answers.onDiscard, "Discard", { variant: "danger" }),
      Common.Button(answers.onSave, "Save and open", { variant: "primary" }),
    ],
  });

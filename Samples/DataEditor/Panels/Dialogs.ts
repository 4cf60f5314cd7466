import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, type IComponent } from "lithium-ts/Runtime";
import type { Workspace } from "../Workspace";

/** Shows once the work has reported, so a small file opens with no flash. */
export const ProgressDialog = Memo(function ProgressDialog({ task, taskTitle }: Workspace) {
  if (!task.IsLoading || task.Progress === undefined) return undefined;
  return Layout.Dialog(taskTitle.Value, Common.ProgressBar(task.Progress, { label: "Progress" }), {
    initiallyOpen: true,
    onOpenChanged: () => task.Cancel(),
    actions: (close) => Common.Button(close, "Cancel"),
  });
});

/** Asks before a file's encoding is changed for the sake of an edit. Each answer must take it away. */
export const EncodingDialog = (reason: string, answers: { onCancel(): void; onConvert(): void }): IComponent =>
  Layout.Dialog(
    "Save as UTF-8?",
    `${reason} UTF-8 holds every character. The rest of the file keeps its text, but not its bytes.`,
    {
      role: "alertdialog",
      initiallyOpen: true,
      onOpenChanged: answers.onCancel,
      actions: (close) => [
        Common.Button(close, "Cancel"),
        Common.Button(answers.onConvert, "Save as UTF-8", { variant: "primary" }),
      ],
    },
  );

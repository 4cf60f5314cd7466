import * as Common from "lithium-ts/Common";
import type * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { Memo, MutableValue, OnChange, RememberRef } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";

/** A history as a list. Selecting a step undoes or redoes as far as that. */
export const Steps = Memo(function Steps(history: Editor.History) {
  const names = ["Start", ...history.Steps];
  const handle = RememberRef<Layout.IListHandle<number> | null>(null);
  OnChange(() => handle.Value?.ScrollTo(history.Position), history.Position);
  return Layout.ListView(
    [...names.keys()],
    (position) => position,
    (position) => Common.Text(names[position]!).WithConditionalStyle(position > history.Position, Undone),
    {
      label: "Steps",
      selection: new MutableValue([history.Position]),
      onSelectionChanged: ([position]) => (history.Position = position ?? history.Position),
      handle,
    },
  ).WithStyle({ padding: 4 });
});

const Undone = { color: Theme.Muted, fontStyle: "italic" };

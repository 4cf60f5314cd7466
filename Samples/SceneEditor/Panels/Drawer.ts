import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, MutableValue, OnChange, Remember, RememberRef } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import type { IMessage, Workspace } from "../Workspace";

/** The tabs under the canvas. */
export const Drawer = Memo(function Drawer(workspace: Workspace) {
  const { messages } = workspace;
  const selected = Remember<"console" | "history">("console");
  const isTrouble = messages.Count > 0 && messages.Get(messages.Count - 1).level !== "info";
  OnChange(() => isTrouble && (selected.Value = "console"), messages);
  return Layout.Tabs(
    [
      { id: "console", label: "Console", content: Console(workspace) },
      { id: "history", label: "History", content: Steps(workspace) },
    ],
    { selected, label: "Console and history" },
  );
});

const Console = Memo(function Console({ messages }: Workspace) {
  const handle = RememberRef<Layout.IListHandle<number> | null>(null);
  OnChange(() => handle.Value?.ScrollTo(messages.Count - 1), messages);
  return Layout.ListView(messages, ({ id }) => id, Message, { label: "Messages", handle }).WithClasses(List);
});

const Levels = {
  info: { icon: Common.InfoIcon, color: Theme.Muted },
  warning: { icon: Common.WarningIcon, color: Theme.Warning },
  error: { icon: Common.ErrorIcon, color: Theme.Error },
};

const Message = ({ level, text, time }: IMessage) =>
  Layout.Row(
    Common.Icon(Levels[level].icon).WithStyle({ color: Levels[level].color }),
    Common.Element("span", { role: level === "error" ? "alert" : undefined }, text),
    Common.Element("time", time.toLocaleTimeString([], { hour12: false })),
  ).WithClasses(Line);

/** Selecting a step undoes or redoes as far as that. */
const Steps = Memo(function Steps({ history }: Workspace) {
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
  ).WithClasses(List);
});

const Undone = { color: Theme.Muted, fontStyle: "italic" };

const List = Sheet({ flex: "1 1 0", minHeight: 0, padding: "0 4px" });

const Line = Sheet({
  flex: 1,
  alignItems: "center",
  gap: 8,
  "& > svg": { flex: "none" },
  "& > span": { flex: 1, paddingBlock: 2, whiteSpace: "normal", overflowWrap: "anywhere" },
  "& > time": { color: Theme.Muted, fontVariantNumeric: "tabular-nums" },
});

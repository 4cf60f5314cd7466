import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, OnChange, RememberRef } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import type { IMessage, Workspace } from "../Workspace";

export const Console = Memo(function Console({ messages }: Workspace) {
  const handle = RememberRef<Layout.IListHandle<number> | null>(null);
  OnChange(() => handle.Value?.ScrollTo(messages.Count - 1), messages);
  return Layout.ListView(messages, ({ id }) => id, Message, { label: "Messages", handle }).WithStyle({ padding: 4 });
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

const Line = Sheet({
  flex: 1,
  alignItems: "center",
  gap: 8,
  "& > svg": { flex: "none" },
  "& > span": { flex: 1, paddingBlock: 2, whiteSpace: "normal", overflowWrap: "anywhere" },
  "& > time": { color: Theme.Muted, fontVariantNumeric: "tabular-nums" },
});

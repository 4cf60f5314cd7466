// The parts that the editors' toolbars have in common.
import type { ICommand } from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import type * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import type { IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";

/** A button for each command, with a line before each group. */
export const Tools = (...groups: (readonly ICommand[])[]): IComponent[] =>
  groups.flatMap((commands) => [
    Common.Separator({ direction: "vertical" }),
    ...commands.map((command) => Layout.CommandButton(command, { iconOnly: true, variant: "default" })),
  ]);

/** The page's heading: the document's name, and whether it has unsaved changes. */
export const Title = (name: string, history: Editor.History): IComponent =>
  Common.Heading([name, history.IsDirty && Common.Text("Unsaved changes")], { level: 1 }).WithClasses(TitleLook);

/** For a menu bar with a toolbar beside it. */
export const HeaderLook = Sheet({
  display: "flex",
  flexWrap: "wrap",
  background: Theme.Header,
  borderBottom: `1px solid ${Theme.Outline}`,
  "& > [role=toolbar]": { flex: "1 1 360px", border: 0, boxShadow: "none" },
});

const TitleLook = Sheet({
  display: "flex",
  flexDirection: "row-reverse",
  gap: 10,
  margin: "0 6px",
  font: "inherit",
  fontWeight: 600,
  "& > span": { color: Theme.Muted, fontWeight: 400 },
});

import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import type { Child, IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";

/** A row of a hierarchy: an icon, a name or a `RenameBox`, and small marks at its end. */
export const TreeRow = (icon: string, name: IComponent, ...marks: Child[]): IComponent =>
  Layout.Row(Common.Icon(icon), name, ...marks).WithClasses(Look);

/** A text box that takes the focus, with all of the name selected. */
export const RenameBox = (name: string, rename: (name: string) => unknown, onFinish: () => unknown): IComponent =>
  Fields.TextField(
    { value: name, onValueChanged: rename },
    { label: "New name", hideLabel: true, focused: true, delayed: true, onFinish },
  ).Manipulate(Utils.Ref<HTMLInputElement>((input) => input?.select()));

const Look = Sheet({
  flex: 1,
  alignItems: "center",
  gap: 6,
  minWidth: 0,
  "& > svg": { flex: "none", color: Theme.Muted },
  "& > :nth-child(2)": { flex: 1, minWidth: 0 },
  "& > span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

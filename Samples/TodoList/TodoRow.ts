import * as Common from "lithium-ts/Common";
import { Remember, WithState, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import type { ITodo } from "./Todos";

/** A row asks for this, and need not know who holds the list. */
export const RemoveTodo = Utils.CreateAction<(id: number) => void>("RemoveTodo");

/** The tick is the row's own state, and no part of the list, to show where state goes when the list changes. */
export const TodoRow = ({ id, title }: ITodo): IComponent =>
  WithState(
    () => {
      const isDone = Remember(false);
      const remove = Utils.UseAction(RemoveTodo);
      return Common.Element(
        "li",
        { class: Row },
        Common.Element(
          "label",
          Common.Element("input", {
            type: "checkbox",
            checked: isDone.Value,
            onChange: (event) => (isDone.Value = event.currentTarget.checked),
          }),
          Common.Text(title).WithConditionalStyle(isDone.Value, { color: Theme.Muted, textDecoration: "line-through" }),
        ),
        Common.Button(() => remove(id), Common.Icon(Common.CloseIcon), { label: `Remove ${title}`, variant: "ghost" }),
      );
    },
    { name: "TodoRow" },
  );

const Row = Sheet({
  display: "flex",
  alignItems: "center",
  padding: 4,
  border: `1px solid ${Theme.Border}`,
  borderRadius: Theme.Radius,
  background: Theme.Raised,
  "& > label": { flex: 1, display: "flex", alignItems: "center", gap: 4, overflowWrap: "anywhere" },
  "& input": { accentColor: Theme.Accent },
});

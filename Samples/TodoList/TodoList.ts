import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Composable, Remember, WithState, type Child, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Surface, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import { RemoveTodo, TodoRow } from "./TodoRow";
import { RememberTodos } from "./Todos";

/** Shows one list twice, with ids and without. */
export class TodoList extends Composable {
  protected Layout(): IComponent {
    const todos = RememberTodos();
    Utils.OnAction(RemoveTodo, todos.Remove);
    const { items } = todos.Value;

    return Layout.Col(
      Common.Heading("To-do list", { level: 1 }),
      Common.Text("Tick the first to-do on both sides. Then reverse the list, or add to it.").WithClasses(Hint),
      Layout.Flex([NewTodo(todos.Add), Common.Button(todos.Reverse, "Reverse")]),
      Layout.Grid(
        [
          Column(
            "With ids",
            "A tick follows its to-do.",
            Utils.ForEach(items, (todo) => todo.id, TodoRow),
          ),
          // The mistake, on purpose. A development build warns of it in the console.
          Column("Without ids", "A tick stays put, or is lost.", items.map(TodoRow)),
        ],
        { columns: 2, gap: 16 },
      ),
    ).WithClasses(Surface(), Page);
  }
}

const NewTodo = (add: (title: string) => void): IComponent =>
  WithState(() => {
    const draft = Remember("");
    const title = draft.Value.trim();
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      if (title) add(title);
      draft.Value = "";
    };
    return Common.Element(
      "form",
      { style: { flex: 1 }, onSubmit },
      Fields.TextField(draft, { label: "New to-do", hideLabel: true, placeholder: "Type a to-do, and press Enter" }),
    );
  });

const Column = (title: string, hint: string, rows: Child): IComponent =>
  Common.Element(
    "section",
    { "aria-label": title },
    Common.Heading(title),
    Common.Text(hint).WithClasses(Hint),
    Utils.IfAny(
      rows,
      (content) =>
        Common.Element("ul", { class: List }, content).Manipulate(
          Utils.AnimateChildren({ enter: { opacity: 0, scale: 0.9 } }),
        ),
      Common.HelpBox("Nothing left to do.", { variant: "success" }).WithStyle({ marginTop: 8 }),
    ),
  );

const Page = Sheet({ boxSizing: "border-box", minHeight: "100%", padding: 24, gap: 8, "& > *": { maxWidth: 600 } });
const Hint = Sheet({ color: Theme.Muted });
const List = Sheet({ display: "grid", gap: Theme.Gap, margin: "8px 0 0", padding: 0 });

import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import type { Child, IComponent } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { CountKey, JsonNode } from "./Document/JsonNode";
import { NameOf, type Item } from "./Items";
import type { Outline } from "./Outline";
import * as Styles from "./Styles";
import { ValueField } from "./ValueField";

/** One row of the tree: a name, a value, and the file's comment on it. */
export function ItemRow(outline: Outline, item: Item): IComponent {
  if (!(item instanceof JsonNode)) return Common.Text(NameOf(item)).WithClasses(Styles.Hint);

  const comment = CommentOf(item);
  return Layout.Row(
    Layout.Row(outline.Renaming.Is(item) ? NameField(outline, item) : Name(outline, item)).WithClasses(Styles.Name),
    Layout.Box(Value(outline, item))
      .WithClasses(Styles.Value, outline.Search.IsMatch(item.PlainText) && Styles.MatchingValue)
      .Manipulate(Utils.OnFocus(() => (outline.Selection.Value = [item.Id]))),
    Common.Element("span", { title: comment || undefined }, comment).WithClasses(Styles.Hint, Styles.Comment),
  ).WithClasses(Styles.Row);
}

function Name(outline: Outline, node: JsonNode): Child {
  const name = node.Parent ? NameOf(node) : outline.Document.Name;
  const isRepeated = node.HasKey && CountKey(node.Parent!, node.Key) > 1;
  const warning = "This name occurs more than once. Most programs read only the last.";
  return [
    Common.Element(outline.Search.IsMatch(node.Key) ? "mark" : "span", { title: name }, name)
      .WithClasses(!!node.Parent && !node.HasKey && Styles.Hint)
      .WithConditionalStyle(node.IsContainer, { fontWeight: 600 })
      .Manipulate(node.HasKey && !node.IsContainer && Utils.On("dblclick", () => outline.Rename())),
    isRepeated &&
      Common.Element("i", { title: warning }, Common.Icon(Common.WarningIcon, { label: warning })).WithClasses(
        Styles.Warning,
      ),
  ];
}

function NameField({ Document, Renaming }: Outline, node: JsonNode): IComponent {
  return Fields.TextField(
    { value: node.Key, onValueChanged: (key) => Document.Rename(node, key) },
    {
      label: "Name",
      hideLabel: true,
      delayed: true,
      focused: true,
      validate: (key) => Document.CheckName(node, key),
      onFinish: () => Renaming.Is(node) && (Renaming.Value = undefined),
    },
  )
    .WithStyle({ flex: 1 })
    .Manipulate(Utils.Ref<HTMLInputElement>((input) => input?.select()));
}

function Value({ Document, LongText }: Outline, node: JsonNode): IComponent {
  // A browser takes seconds to lay out megabytes in a text box, so it does that only when asked.
  if (node.Text.length > 20_000 && !LongText.Is(node)) {
    return Common.Button(() => (LongText.Value = node), `Edit ${node.PlainText.length.toLocaleString()} characters`);
  }
  if (node.Kind === "null") return Common.Text("null").WithClasses(Styles.Hint);
  if (!node.IsContainer) return ValueField(Document, node);
  const count = node.Children.length.toLocaleString();
  const plural = node.Children.length === 1 ? "" : "s";
  const summary = node.Kind === "object" ? `{ ${count} key${plural} }` : `[ ${count} item${plural} ]`;
  return Common.Text(summary).WithClasses(Styles.Hint);
}

const CommentOf = ({ Comments, Head, Remark }: JsonNode): string =>
  `${Comments} ${Head} ${Remark}`.replace(/\s+/g, " ").trim();

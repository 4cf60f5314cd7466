import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import type { IComponent } from "lithium-ts/Runtime";
import { IsJsonNumber, type JsonDocument } from "./Document/JsonDocument";
import type { JsonNode } from "./Document/JsonNode";
import * as Styles from "./Styles";

/** The field that suits a string, number or boolean. */
export function ValueField(document: JsonDocument, node: JsonNode): IComponent {
  const options = { label: node.Path, hideLabel: true, onCommit: () => document.Commit() };
  const Source = <T>(value: T, write: (value: T) => string = JSON.stringify): Fields.IControlledSource<T> => ({
    value,
    onValueChanged: (next) => document.SetText(node, write(next)),
  });
  /** Edits the value as the file spells it, where any other field would lose part of it. */
  const AsWritten = (isValid: (text: string) => boolean, message: string): IComponent =>
    Fields.TextField(
      Source(node.Text, (text) => text.trim()),
      { ...options, delayed: true, validate: (text) => !isValid(text.trim()) && message },
    );

  if (node.Kind === "boolean") return Fields.Toggle(Source(node.Text === "true"), options);

  if (node.Kind === "number") {
    if (!FitsDouble(node.Text)) return AsWritten(IsJsonNumber, "Enter a number, such as 42 or -1.5e3.");
    // A number is saved as it was typed, so 2.50 keeps its zero and a long id its digits.
    let typed = node.Text;
    const Spell = (value: number): string => (value === Number(typed) ? typed : String(value));
    const parse = (text: string) => (IsJsonNumber(text) ? Number((typed = text)) : undefined);
    return Fields.FloatField(Source(Number(node.Text), Spell), { ...options, format: Spell, parse });
  }

  const text = node.PlainText;
  // A text box hides control characters, and drops a carriage return.
  if (/[^\P{Cc}\n\t]|\p{Cs}/u.test(text)) return AsWritten(IsJsonString, 'Enter a JSON string, such as "a\\r\\nb".');
  const lines = text.split("\n", 6).length;
  // A string that looks like a colour gets a picker, but is still a string: it takes any text, and keeps it as typed.
  const isColor = /^#([\da-f]{6}|[\da-f]{8})$/i.test(text);
  return Layout.Row(
    isColor &&
      Fields.ColorField(Source(text), { ...options, label: `a colour for ${node.Path}` }).WithClasses(Styles.Swatch),
    Fields.TextField(Source(text), { ...options, delayed: true, multiline: lines > 1, rows: lines }).WithStyle({
      flex: 1,
    }),
  );
}

/** A JavaScript number holds 15 digits for sure, and an exponent of two. */
const FitsDouble = (text: string): boolean => !/e[+-]?\d{3}/i.test(text) && text.replace(/e.*|\D/gi, "").length <= 15;

function IsJsonString(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "string";
  } catch {
    return false;
  }
}

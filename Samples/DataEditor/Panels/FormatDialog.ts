import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Remember, WithState, type IComponent } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";
import { Count } from "../../Shared/Count";
import { CodePages, type EncodingName } from "../../Shared/Encoding";
import type { DataDocument } from "../Document/DataDocument";
import { NameOfSeparator, Separators, type IChoices } from "../Document/Format";

const Encodings = ["UTF-8", "UTF-16LE", "UTF-16BE", ...Object.keys(CodePages)] as EncodingName[];

const LabelOfEncoding = (name: EncodingName): string =>
  name in CodePages ? `${name} (${CodePages[name as keyof typeof CodePages]})` : name;

/** Shows how the file was read, and lets the user overrule any guess. Each answer must take it away. */
export const FormatDialog = (
  document: DataDocument,
  answers: { onCancel(): void; onApply(choices: IChoices): unknown },
): IComponent =>
  WithState(() => {
    const { dialect, place, choices } = document.Reading;
    // Only what the user changes is settled. With another separator, say, the header is looked for anew.
    const changes = Remember<IChoices>({});
    const shown = { ...dialect, ...place, encoding: document.Encoding.Value.name, ...changes.Value };
    const Source = <K extends keyof IChoices, T extends IChoices[K]>(
      key: K,
      value: T,
    ): Fields.IControlledSource<T> => ({
      value,
      onValueChanged: (value) => (changes.Value = { ...changes.Value, [key]: value }),
    });

    const form = Layout.Col(
      Fields.Dropdown(Source("encoding", shown.encoding), {
        label: "Encoding",
        choices: Encodings,
        labelOf: LabelOfEncoding,
      }),
      Fields.Dropdown(Source("separator", shown.separator), {
        label: "Separator",
        choices: new Set([...Object.keys(Separators), " ", dialect.separator]),
        labelOf: NameOfSeparator,
      }),
      Fields.Dropdown(Source("decimalMark", { ...choices, ...changes.Value }.decimalMark), {
        label: "Decimal mark",
        hint: "For the columns whose own numbers do not tell.",
        choices: { "As the numbers tell": undefined, Point: ".", Comma: "," } as const,
      }),
      Fields.IntField(Source("firstLine", shown.firstLine), { label: "Starts at line", min: 1 }),
      Fields.Toggle(Source("hasHeader", shown.hasHeader), { label: "Has a header" }),
      Fields.Toggle(Source("hasQuotes", shown.hasQuotes), { label: "Quoted cells" }),
      Common.Text(DescribeSkipped(document)).WithStyle({ marginTop: 6, color: Theme.Muted }),
    ).WithStyle({ gap: 6, "--li-label-width": "104px" });

    return Layout.Dialog("How the file is read", form, {
      initiallyOpen: true,
      onOpenChanged: answers.onCancel,
      actions: (close) => [
        Common.Button(close, "Cancel"),
        Common.Button(() => Fields.CommitEdits() && answers.onApply(changes.Value), "Read again", {
          variant: "primary",
        }),
      ],
    });
  });

function DescribeSkipped({ Reading: { place, skipped } }: DataDocument): string {
  const parts = [
    place.firstLine > 1 && `${Count(place.firstLine - 1, "line")} above the table`,
    skipped.empty > 0 && Count(skipped.empty, "empty row"),
    skipped.headers > 0 && Count(skipped.headers, "repeated header"),
  ].filter(Boolean);
  const kept = parts.length ? ` Not shown, but kept in it: ${parts.join(", ")}.` : "";
  return `Reading it in another way does not change the file.${kept}`;
}

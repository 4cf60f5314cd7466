import * as Common from "lithium-ts/Common";
import { Memo } from "lithium-ts/Runtime";
import type { Outline } from "./Outline";
import * as Styles from "./Styles";

const LineEnds: Record<string, string> = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };

/** The path of the selected value, and how the file is stored. */
export const StatusBar = Memo(function StatusBar({ Selected, Document }: Outline) {
  const { name, hasByteOrderMark } = Document.Encoding;
  return Common.Element(
    "footer",
    Common.Text(Selected?.Path ?? ""),
    Document.IsModified && Common.Text("Unsaved changes").WithClasses(Styles.Warning),
    Common.Text(hasByteOrderMark ? `${name} with BOM` : name),
    Common.Text(LineEnds[Document.LineEnd]!),
  ).WithClasses(Styles.StatusBar);
});

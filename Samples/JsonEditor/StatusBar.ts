import * as Common from "lithium-ts/Common";
import { Memo } from "lithium-ts/Runtime";
import { NameOfEncoding, NameOfLineEnd, StatusBarLook } from "../Shared/StatusBar";
import type { Outline } from "./Outline";
import * as Styles from "./Styles";

/** The path of the selected value, and how the file is stored. */
export const StatusBar = Memo(function StatusBar({ Selected, Document }: Outline) {
  return Common.Element(
    "footer",
    Common.Text(Selected?.Path ?? ""),
    Document.IsModified && Common.Text("Unsaved changes").WithClasses(Styles.Warning),
    Common.Text(NameOfEncoding(Document.Encoding)),
    Common.Text(NameOfLineEnd(Document.LineEnd)),
  ).WithClasses(StatusBarLook);
});

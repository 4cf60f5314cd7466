// The parts that the editors' status bars have in common.
import { Sheet, Theme } from "lithium-ts/Styling";
import type { IEncoding } from "./Encoding";

export const NameOfEncoding = ({ name, hasByteOrderMark }: IEncoding): string =>
  hasByteOrderMark ? `${name} with BOM` : name;

export const NameOfLineEnd = (lineEnd: string): string => lineEnd.replace("\r", "CR").replace("\n", "LF");

/** The first child takes the room that the others leave. */
export const StatusBarLook = Sheet({
  display: "flex",
  gap: 16,
  padding: "4px 10px",
  borderTop: `1px solid ${Theme.Border}`,
  background: Theme.Header,
  color: Theme.Muted,
  whiteSpace: "nowrap",
  "& > :first-child": { flex: 1, overflow: "hidden", textOverflow: "ellipsis" },
});

import * as Common from "lithium-ts/Common";
import { Memo } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";

const Tokens =
  /("(?:\\.|[^"\\\n])*"|'[^'\n]*'|`[^`]*`|\/\/.*|\b(?:const|return|new|if|else|true|false|null|enum|\d[\d_.]*)\b)/;

function SortOf(token: string): string {
  if (token.startsWith("//")) return "comment";
  return /^["'`]/.test(token) ? "text" : /^\d/.test(token) ? "number" : "keyword";
}

/** TypeScript, in colours. */
export const Code = Memo(function Code(code: string) {
  // Splitting at a group leaves the tokens at the odd positions.
  const parts = code
    .split(Tokens)
    .map((part, i) => (i % 2 ? Common.Element("span", { "data-sort": SortOf(part) }, part) : part));
  return Common.Element("pre", { class: look, tabindex: 0 }, Common.Element("code", ...parts));
});

const look = Sheet({
  flex: "1 1 480px",
  minWidth: 0,
  margin: 0,
  padding: 10,
  overflow: "auto",
  scrollbarWidth: "thin",
  border: `1px solid ${Theme.Border}`,
  borderRadius: 6,
  background: Theme.Field,
  "& code": { font: Theme.MonoFont },
  "& [data-sort=comment]": { color: Theme.Muted },
  "& [data-sort=text]": { color: Theme.Success },
  "& [data-sort=number]": { color: Theme.Warning },
  "& [data-sort=keyword]": { color: Theme.Accent },
});

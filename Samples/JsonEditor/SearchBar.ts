import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Memo, RememberRef } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import type { Outline } from "./Outline";
import * as Styles from "./Styles";

/** Goes to the first match as you type, and from match to match on Enter. */
export const SearchBar = Memo(function SearchBar(outline: Outline) {
  const input = RememberRef<HTMLInputElement | null>(null);
  const { Search } = outline;
  const Step = (step: 1 | -1) => outline.Reveal(Search.Step(step), "center");
  const StepButton = (step: 1 | -1, icon: string, label: string) =>
    Common.Button(() => Step(step), Common.Icon(icon), { label, disabled: !Search.Text });

  return Layout.Row(
    Fields.SearchField({ value: Search.Text, onValueChanged: (text) => outline.Reveal(Search.Start(text), "center") })
      .WithStyle({ flex: 1 })
      .Manipulate(
        Utils.Ref(input),
        Utils.OnKey(["Enter", "Shift+Enter"], ({ shiftKey }) => Step(shiftKey ? -1 : 1)),
        Utils.OnKey("Mod+F", () => (input.Value!.focus(), input.Value!.select()), { global: true }),
      ),
    Common.Element("output", Search.Summary).WithClasses(Styles.Hint),
    StepButton(-1, Common.ChevronUpIcon, "Previous match"),
    StepButton(1, Common.ChevronDownIcon, "Next match"),
  ).WithClasses(Styles.Search);
});

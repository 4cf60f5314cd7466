import { Icon, SearchIcon } from "../Common";
import { Popup } from "../Layout";
import { UseId, type Condition } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { On } from "../Utils";
import { ClearButton } from "./Base/Clear";
import { DefineField } from "./Base/DefineField";
import { Description } from "./Base/Description";
import { CreateEntry } from "./Base/Entry";
import { Stacked } from "./Base/Stacked";
import type { IFieldOptions } from "./Base/Types";
import { Fold, Offer } from "./Choices/Offers";

export interface ISearchFieldOptions extends IFieldOptions<string> {
  /** By default "Search". */
  placeholder?: string;
  /** A list, of which those that contain the text are offered, or a function that picks its own for a text. */
  suggestions?: readonly string[] | ((text: string) => Iterable<string>);
  /** By default 50. */
  maxSuggestions?: number;
  /** Writes on Enter, blur or the pick of a suggestion, not at each input. */
  delayed?: Condition;
}

/** A text box for a search, with a button that clears it, and suggestions. */
export const SearchField = /*#__PURE__*/ DefineField<string, ISearchFieldOptions>("SearchField", (field) => {
  const id = UseId();
  let isOpen = false;
  let offered: string[] = [];
  let active = -1;

  const SetOpen = (value: boolean): void => {
    isOpen = value && field.IsEditable;
    active = -1;
    field.Refresh();
  };
  const Pick = (text: string): void => {
    SetOpen(false);
    entry.Discard();
    field.Set(text);
    field.Commit();
  };
  /** Returns whether the key was for the list. */
  const Take = ({ key, altKey }: KeyboardEvent): boolean => {
    if (key === "ArrowUp" && altKey && offered.length) SetOpen(false);
    else if ((key === "ArrowDown" || key === "ArrowUp") && field.Options.suggestions) {
      if (!offered.length) SetOpen(true);
      const count = Suggest().length;
      if (!altKey && count) active = key === "ArrowDown" ? (active + 1) % count : (active > 0 ? active : count) - 1;
      field.Refresh();
    } else if (key === "Enter" && active in offered) Pick(offered[active]!);
    else if (key === "Escape" && offered.length) SetOpen(false);
    else if (key === "Escape" && field.Cancel()) SetOpen(false);
    else if (key === "Escape" && field.IsEditable && Text()) Pick("");
    else {
      if (key === "Enter") SetOpen(false);
      // Moving the caret goes back from the list to the text.
      else if (active >= 0 && /^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) SetOpen(true);
      return false;
    }
    return true;
  };
  const Saved = (): string | undefined => (field.IsMixed ? undefined : String(field.Value ?? ""));
  const Text = (): string => entry.Draft ?? Saved() ?? "";
  const Suggest = (): string[] => (isOpen ? Suggestions(Text(), field.Options) : []);
  const entry = CreateEntry(field, {
    format: Saved,
    accept: (text) => field.Set(text),
    isLive: () => !field.Options.delayed,
    onKeyDown(event) {
      if (!Take(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
  });

  return () => {
    const { label, suggestions, placeholder = field.Translate("Search") } = field.Options;
    offered = Suggest();
    const isShown = offered.length > 0;
    const input = entry
      .Render({
        role: suggestions ? "combobox" : "searchbox",
        placeholder,
        spellcheck: false,
        enterkeyhint: "search",
        "aria-label": label ?? placeholder,
        "aria-autocomplete": suggestions && "list",
        "aria-expanded": suggestions && isShown,
        "aria-controls": isShown ? id : undefined,
        "aria-activedescendant": active in offered ? `${id}-${active}` : undefined,
        ...Description(field),
        onClick: () => SetOpen(true),
        onFocusOut: () => SetOpen(false),
      })
      .WithClasses(box)
      .Manipulate(
        On("input", () => SetOpen(true)),
        On("change", () => entry.IsFocused || SetOpen(false)),
      );
    const options = offered.map((text, i) => Offer(`${id}-${i}`, i === active, () => Pick(text), text));
    return field.Row(
      Stacked(
        Popup(input, options, {
          id,
          role: "listbox",
          manual: true,
          keepsFocus: true,
          matchWidth: true,
          open: { Value: isShown },
          onOpenChanged: SetOpen,
        }),
        Icon(SearchIcon).WithClasses(icon),
        field.IsEditable && !!Text() && ClearButton(field.Translate("Clear"), () => Pick("")),
      ),
    );
  };
});

/** Stops at the limit, so that a long list or an endless generator costs little. */
function Suggestions(text: string, { suggestions = [], maxSuggestions = 50 }: ISearchFieldOptions): string[] {
  const isOwn = typeof suggestions === "function";
  const wanted = Fold(text.trim());
  const found: string[] = [];
  for (const suggestion of isOwn ? suggestions(text) : suggestions) {
    if (found.length >= maxSuggestions) break;
    if (isOwn || Fold(suggestion).includes(wanted)) found.push(suggestion);
  }
  return found;
}

const box = BaseSheet({ paddingInline: Theme.RowHeight });

const icon = BaseSheet({
  zIndex: 0,
  margin: `calc(${Theme.RowHeight}/2 - 7px) 6px`,
  color: Theme.Muted,
  pointerEvents: "none",
});

// The palette's text box and list: a combobox whose list is always open. Only the rows near the view are in the DOM.
import { UseKeymap, type ICommand } from "../../Commands";
import { CheckIcon, Element, Icon } from "../../Common";
import { InputClass } from "../../Fields";
import { ShortcutLabel } from "../../Layout";
import {
  AfterUpdate,
  Cache,
  Remember,
  RememberRef,
  UseId,
  WithState,
  type Child,
  type IComponent,
} from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Announce, IsComposing, Ref, UseTranslate } from "../../Utils";
import { RunsOf, Search, type IEntry, type IMatch } from "./Search";
import { Title } from "./Title";

/** How many rows the list shows, and how many more it keeps at either end. */
const [PageRows, SpareRows] = [12, 3];

export interface IResultsOptions {
  readonly recent: readonly string[];
  readonly placeholder: string;
  readonly choose: (command: ICommand) => unknown;
}

export const Results = (entries: readonly IEntry[], options: IResultsOptions): IComponent =>
  WithState(() => Body(entries, options), { name: "Results" });

function Body(entries: readonly IEntry[], { recent, placeholder, choose }: IResultsOptions): Child {
  const query = Remember("");
  /** The id of the active command, so that it stays that while the list changes. By default it is the first. */
  const activeId = Remember<string | undefined>(undefined);
  const top = Remember(0);
  const list = RememberRef<HTMLElement | null>(null);
  const [id, Translate, keymap] = [UseId(), UseTranslate(), UseKeymap()];
  const text = query.Value.trim();
  const matches = Cache(() => Search(entries, text, recent), entries, text, recent.join());
  const count = matches.length;
  const wanted = activeId.Value;
  const active = wanted
    ? Math.max(
        0,
        matches.findIndex(({ entry }) => entry.command.Id === wanted),
      )
    : 0;

  const MoveTo = (index: number): void => {
    activeId.Value = matches[index]?.entry.command.Id;
    top.Value = Math.min(index, Math.max(top.Value, index - PageRows + 1));
    AfterUpdate(() => list.Value?.querySelector("[aria-selected=true]")?.scrollIntoView?.({ block: "nearest" }));
  };
  const onInput = ({ currentTarget: box }: { currentTarget: HTMLInputElement }): void => {
    query.Value = box.value;
    activeId.Value = undefined;
    if (top.Value || list.Value!.scrollTop) list.Value!.scrollTop = top.Value = 0;
    AfterUpdate(() => list.Value?.hidden && Announce(box, Translate("No command matches.")));
  };
  const onKeyDown = (event: KeyboardEvent): unknown => {
    if (IsComposing(event) || event.altKey || !count) return;
    const isCommand = event.ctrlKey || event.metaKey;
    const moves: Record<string, number | false> = {
      ArrowDown: (active + 1) % count,
      ArrowUp: (active || count) - 1,
      PageDown: Math.min(active + PageRows - 1, count - 1),
      PageUp: Math.max(active - PageRows + 1, 0),
      Home: isCommand && 0,
      End: isCommand && count - 1,
    };
    const next = moves[event.key];
    if (typeof next !== "number" && event.key !== "Enter") return;
    event.preventDefault();
    // An Enter that is still held from opening the palette chooses nothing.
    return typeof next === "number" ? MoveTo(next) : event.repeat || choose(matches[active]!.entry.command);
  };
  const onScroll = ({ currentTarget: { scrollTop, scrollHeight } }: { currentTarget: HTMLElement }): void => {
    if (scrollHeight) top.Value = Math.floor((scrollTop / scrollHeight) * count);
  };

  const Option = (match: IMatch, index: number): IComponent => {
    const { command } = match.entry;
    const { IsChecked } = command;
    const icon = IsChecked ? CheckIcon : command.Icon;
    const [shortcut] = keymap.ShortcutsOf(command);
    const props = {
      id: `${id}-${index}`,
      role: "option",
      class: optionLook,
      style: { "--li-index": index },
      "aria-selected": index === active,
      "aria-checked": IsChecked,
      "aria-posinset": index + 1,
      "aria-setsize": count,
      onClick: () => choose(command),
      // A list that scrolls under a resting pointer is told of a move too.
      onPointerMove(event: PointerEvent) {
        if (event.movementX || event.movementY) activeId.Value = command.Id;
      },
    };
    return Element(
      "div",
      props,
      !!icon && Icon(icon),
      Title(RunsOf(match)),
      recent.includes(command.Id) && Element("small", Translate("recent")),
      !!shortcut && ShortcutLabel(shortcut),
    ).Id(index);
  };
  const first = Math.max(0, Math.min(top.Value, count - PageRows) - SpareRows);
  const shown = matches.slice(first, top.Value + PageRows + SpareRows);
  return [
    Element("input", {
      type: "text",
      role: "combobox",
      class: InputClass,
      value: query.Value,
      placeholder,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: false,
      enterkeyhint: "go",
      "aria-label": placeholder,
      "aria-autocomplete": "list",
      "aria-expanded": count > 0,
      "aria-controls": id,
      "aria-activedescendant": active - first in shown ? `${id}-${active}` : undefined,
      onInput,
      onKeyDown,
    }),
    Element(
      "div",
      {
        id,
        role: "listbox",
        class: listLook,
        style: { "--li-count": count },
        hidden: !count,
        tabindex: -1,
        "aria-label": Translate("Commands"),
        onScroll,
      },
      shown.map((match, index) => Option(match, first + index)),
    ).Manipulate(Ref(list)),
    !count && Element("div", { class: emptyLook }, Translate("No command matches.")),
  ];
}

const Rows = (count: string | number): string => `calc(${count}*(${Theme.RowHeight} + 2px))`;

const listLook = BaseSheet({
  position: "relative",
  // It gives way in a low window, which the dialog's other content does not.
  "&&": { flexShrink: 1 },
  maxHeight: Rows(PageRows),
  overflowY: "auto",
  overscrollBehavior: "contain",
  scrollBehavior: "auto",
  scrollbarWidth: "thin",
  outline: 0,
  "&::before": { content: '""', display: "block", height: Rows("var(--li-count)") },
});

const optionLook = BaseSheet({
  position: "absolute",
  top: Rows("var(--li-index)"),
  insetInline: 0,
  display: "flex",
  alignItems: "center",
  gap: 8,
  height: Rows(1),
  boxSizing: "border-box",
  paddingInline: "30px 8px",
  contain: "strict",
  borderRadius: Theme.Radius,
  cursor: "default",
  userSelect: "none",
  "&>svg": { position: "absolute", insetInlineStart: 8 },
  "&>small": { flex: "none", color: Theme.Muted, font: "inherit" },
  "&[aria-selected=true]": {
    background: Theme.Accent,
    color: Theme.OnAccent,
    "& :is(mark,small,kbd)": { color: "inherit" },
    "@media (forced-colors:active)": { outline: "2px solid", outlineOffset: -2 },
  },
});

const emptyLook = BaseSheet({ padding: "6px 8px", color: Theme.Muted });

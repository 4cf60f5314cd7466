import { Element } from "../../Common";
import { Remember, UseId, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Attributes, IsComposing, UseTranslate } from "../../Utils";
import { InputClass } from "../Base/Look";
import type { IChoice } from "./Choices";
import { Fold, Offer } from "./Offers";

/** The list grows by this many whenever the user reaches its end, so that it opens at once over any number of choices. */
const Batch = 100;

interface IPickerOptions<T> {
  readonly choices: readonly IChoice<T>[];
  /** The choice that the field holds. */
  readonly chosen: IChoice<T> | undefined;
  /** What was typed to open it. */
  readonly typed: string;
  readonly previewOf: (value: T) => Child;
  readonly pick: (value: T) => unknown;
}

/** A search box over a list of choices. The focus stays in the box. */
export function ObjectPicker<T>({ choices, chosen, typed, previewOf, pick }: IPickerOptions<T>): IComponent {
  let folded: string[] | undefined;
  const Matches = (text: string): readonly IChoice<T>[] => {
    const words = Fold(text).split(/\s+/).filter(Boolean);
    if (!words.length) return choices;
    folded ??= choices.map(({ label }) => Fold(label));
    return choices.filter((_, index) => words.every((word) => folded![index]!.includes(word)));
  };

  const Body = (): Child => {
    const [id, Translate] = [UseId(), UseTranslate()];
    const [text, limit] = [Remember(typed), Remember(Batch)];
    const moved = Remember<number | undefined>(undefined);
    const matches = Matches(text.Value);
    const first = text.Value || !chosen ? 0 : choices.indexOf(chosen);
    // A choice far down the list comes first, so that it shows.
    const ordered = first < Batch ? matches : [chosen!, ...matches.filter((choice) => choice !== chosen)];
    const active = Math.min(moved.Value ?? (first < Batch ? first : 0), ordered.length - 1);
    const shown = ordered.slice(0, Math.max(limit.Value, active + Batch / 2));
    const Pick = (choice: IChoice<T> | undefined): unknown => choice && !choice.disabled && pick(choice.value);

    const onKeyDown = (event: KeyboardEvent): void => {
      const by = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Enter: 0 }[event.key];
      if (by === undefined || IsComposing(event)) return;
      event.preventDefault();
      if (by) moved.Value = Math.max(0, Math.min(active + by, ordered.length - 1));
      else if (!event.repeat) Pick(ordered[active]);
    };
    const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
      [text.Value, limit.Value, moved.Value] = [currentTarget.value, Batch, undefined];
    };
    const onScroll = ({ currentTarget: list }: { currentTarget: HTMLElement }): void => {
      if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) limit.Value = shown.length + Batch;
    };
    const Line = (choice: IChoice<T>, index: number): IComponent =>
      Offer(`${id}-${index}`, index === active, () => Pick(choice), Face(previewOf(choice.value), choice.label))
        .WithClasses(lineLook)
        .Manipulate(
          Attributes({
            "aria-current": choice === chosen || undefined,
            "aria-disabled": choice.disabled || undefined,
            "aria-posinset": index + 1,
            "aria-setsize": ordered.length,
          }),
        );

    const name = Translate("Search");
    const hasList = shown.length > 0;
    return [
      Element("input", {
        type: "text",
        class: InputClass,
        role: "combobox",
        value: text.Value,
        placeholder: name,
        spellcheck: false,
        autocomplete: "off",
        "aria-label": name,
        "aria-autocomplete": "list",
        "aria-expanded": hasList,
        "aria-controls": hasList ? id : undefined,
        "aria-activedescendant": hasList ? `${id}-${active}` : undefined,
        onKeyDown,
        onInput,
      }),
      hasList &&
        Element(
          "div",
          {
            id,
            class: listLook,
            role: "listbox",
            tabindex: -1,
            "aria-label": Translate("Items"),
            onScroll,
            onMouseDown,
          },
          shown.map(Line),
        ),
      Element("div", { class: noticeLook, role: "status" }, !hasList && Translate("Nothing matches")),
    ];
  };
  return WithState(Body, { name: "ObjectPicker" });
}

const onMouseDown = (event: Event): void => event.preventDefault();

/** A choice's picture, if it has one, and its name. */
export const Face = (picture: Child, label: string): Child => [
  !!picture && Element("span", { class: pictureLook, "aria-hidden": true }, picture),
  Element("span", { class: nameLook, dir: "auto" }, label),
];

const pictureLook = BaseSheet({
  flex: "none",
  display: "grid",
  gridTemplate: "18px/18px",
  placeItems: "center",
  overflow: "hidden",
  "&>*": { width: "100%", height: "100%", objectFit: "contain" },
});

const nameLook = BaseSheet({ overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" });

const listLook = BaseSheet({
  // However long the names are, the popup is as wide as the field.
  contain: "inline-size",
  minWidth: 180,
  maxHeight: "min(264px,var(--li-room,100vh) - 46px)",
  marginTop: 4,
  overflow: "auto",
  overscrollBehavior: "contain",
  scrollbarWidth: "thin",
});

const lineLook = BaseSheet({
  display: "flex",
  alignItems: "center",
  gap: 6,
  "&[aria-current]": { fontWeight: 600 },
  "&[aria-disabled]": { opacity: 0.5, cursor: "default" },
});

const noticeLook = BaseSheet({ color: Theme.Muted, "&:not(:empty)": { padding: "8px 6px 2px" } });

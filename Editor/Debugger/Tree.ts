import { Element, Icon, WarningIcon } from "../../Common";
import { TreeView } from "../../Layout";
import { Memo, type Child } from "../../Runtime";
import { Closest, SameItems, type Place } from "../../Runtime/Seams/Debugger";
import { BaseSheet, Theme } from "../../Styling";
import { On, OnBlur, OnMouseLeave, UseTranslate } from "../../Utils";
import { HasRow, IsBody, KeyOf, Roots, RowsUnder, ShownIdOf, TitleOf, Walk } from "./Places";
import { UseProbe, UseSample } from "./Probes";
import { RecordOf } from "./Recorder";
import type { Selection } from "./Selection";

/** The mounted roots and their components, or those that a search finds. */
export const Tree = /*#__PURE__*/ Memo(
  (selection: Selection): Child => {
    const { selected, highlighted } = selection;
    const Translate = UseTranslate();
    const withElements = selection.withElements.Value;
    const search = selection.search.Value.trim().toLowerCase();

    const top = UseSample(
      () => (search ? Search(search, withElements) : Roots()),
      (places) => places,
    );
    // Only the children that the view has asked for are probed, so a closed branch costs next to nothing.
    const asked = new Map<Place, Place[]>();
    const known = new Map(top.map((place) => [KeyOf(place), place]));
    const ChildrenOf = (place: Place): Place[] | undefined => {
      if (search) return undefined;
      if (!asked.has(place)) {
        asked.set(place, RowsUnder(place, withElements));
        for (const row of asked.get(place)!) known.set(KeyOf(row), row);
      }
      return asked.get(place)!.length ? asked.get(place) : undefined;
    };
    UseProbe(() => [...asked].some(([place, rows]) => !SameItems(rows, RowsUnder(place, withElements))));

    const Highlight = (place: Place | undefined): void => {
      if (!highlighted.Is(place)) highlighted.Value = place;
    };
    const OnPointer = ({ target }: Event): unknown => {
      const row = (target as Element).closest("[role=treeitem]")?.querySelector<HTMLElement>("[data-key]");
      return Highlight(known.get(Number(row?.dataset.key)));
    };
    const ids = {
      get Value(): readonly number[] {
        return selected.Value ? [KeyOf(selected.Value)] : [];
      },
      set Value([id]) {
        selected.Value = known.get(id!);
      },
    };
    return TreeView(top, KeyOf, ChildrenOf, Row, {
      label: Translate("Components"),
      selection: ids,
      open: selection.open,
      handle: selection.tree,
      initiallyOpen: (_, depth) => depth < 4,
      textOf: TitleOf,
      empty: Translate(search ? "No component matches." : "Nothing is mounted."),
    })
      .WithClasses(look)
      .Manipulate(
        On("mouseover", OnPointer),
        On("focusin", OnPointer),
        OnMouseLeave(() => Highlight(undefined)),
        OnBlur(() => Highlight(undefined)),
      );
  },
  { name: "Tree" },
);

function Search(text: string, withElements: boolean): Place[] {
  const found: Place[] = [];
  const Test = (place: Place): true => {
    if (!HasRow(place, withElements)) return true;
    if (`${TitleOf(place)} ${ShownIdOf(place) ?? ""}`.toLowerCase().includes(text)) found.push(place);
    return true;
  };
  for (const root of Roots()) if (Test(root)) Walk(root, Test);
  return found;
}

function Row(place: Place): Child {
  const [title, id, renders, hasLost] = UseSample(
    () => {
      const record = RecordOf(place);
      const loss = record?.inherited;
      // All that is under a replaced component lost its state too, but one mark says it.
      const hasLost = loss?.isAmbiguous && loss !== RecordOf(Closest(place.parent, IsBody) ?? place.parent!)?.inherited;
      return [TitleOf(place), ShownIdOf(place), record?.renders ?? 0, hasLost] as const;
    },
    (sample) => sample,
  );
  const Translate = UseTranslate();
  return Element(
    "span",
    { class: rowLook, "data-key": KeyOf(place), "data-body": IsBody(place) ? "" : undefined },
    Element("span", title),
    id !== undefined && Element("code", JSON.stringify(id)),
    hasLost && Icon(WarningIcon, { label: Translate("Lost its state") }),
    IsBody(place) && Element("small", { title: Translate("Renders: {count}", { count: renders }) }, `×${renders}`),
  );
}

const look = BaseSheet({ height: "100%", border: 0, borderRadius: 0 });

const rowLook = BaseSheet({
  display: "flex",
  flex: 1,
  alignItems: "center",
  gap: 6,
  minWidth: 0,
  whiteSpace: "nowrap",
  "&>span,&>code": { overflow: "hidden", textOverflow: "ellipsis" },
  "&:not([data-body])>span": { color: Theme.Muted },
  "&>code": { flexShrink: 9, padding: 0, background: "none", color: Theme.Muted, font: Theme.MonoFont },
  "&>svg": { color: Theme.Warning },
  "&>small": { marginInlineStart: "auto", color: Theme.Muted, font: "inherit", fontVariantNumeric: "tabular-nums" },
  "@media (forced-colors:active)": { "--li-muted": "currentColor", "--li-warning": "currentColor" },
});

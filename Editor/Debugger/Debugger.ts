import { Button, CubeIcon, Element, Icon, PointerIcon } from "../../Common";
import { SearchField } from "../../Fields";
import { Scroll, SplitArea, Toolbar } from "../../Layout";
import {
  OnInit,
  ProvideContext,
  Remember,
  RememberRefF,
  WithSetup,
  WithState,
  type Child,
  type IComponent,
} from "../../Runtime";
import { runningBody } from "../../Runtime/Seams/Debugger";
import { BaseSheet, Surface, Theme } from "../../Styling";
import { DefineManipulator, OnSize, UseTranslate } from "../../Utils";
import { Details } from "./Details";
import { Highlight } from "./Highlight";
import { StartPicking } from "./Picker";
import { hidden, RowOf } from "./Places";
import { Poll } from "./Probes";
import { InDebugger, StartRecording } from "./Recorder";
import { Selection } from "./Selection";
import { Tree } from "./Tree";

/**
 * A panel that shows every mounted root: its components, their state and contexts, how often and why they render, and
 * why they lost their state. Give it a height, or a flex parent. It records only while it is mounted.
 */
export const Debugger: () => IComponent = /*#__PURE__*/ WithSetup<[]>(
  () => {
    hidden.add(runningBody!);
    const selection = RememberRefF(() => new Selection()).Value;
    const isWide = Remember(false);
    ProvideContext(InDebugger, selection.probes);
    OnInit(StartRecording);

    const bar = WithState(() => Bar(selection), { name: "Bar" });
    const side = WithState(() => Side(selection), { name: "Side" });
    return () =>
      Element(
        "section",
        { "aria-label": UseTranslate()("Debugger") },
        bar,
        SplitArea(Tree(selection), side, {
          direction: isWide.Value ? "horizontal" : "vertical",
          initialSize: 280,
          minMainSize: 120,
        }),
      )
        .WithClasses(Surface(), look)
        .Manipulate(
          Poll(selection.probes),
          OnPage(selection),
          OnSize(({ Width }) => {
            if (Width) isWide.Value = Width >= 560;
          }),
        );
  },
  { name: "Debugger" },
);

function Bar(selection: Selection): Child {
  const { isPicking, withElements, search, selected } = selection;
  const Translate = UseTranslate();
  const ToggleElements = (): void => {
    withElements.Value = !withElements.Value;
    selection.Reveal(selected.Value);
  };
  return Toolbar(
    [
      Button(() => (isPicking.Value = !isPicking.Value), Icon(PointerIcon), {
        label: Translate("Pick from the page"),
        pressed: isPicking.Value,
      }),
      Button(ToggleElements, Icon(CubeIcon), { label: Translate("Show elements"), pressed: withElements.Value }),
      SearchField(search, { label: Translate("Find a component"), hideLabel: true }).WithStyle({ flex: 1 }),
    ],
    { label: Translate("Debugger") },
  );
}

function Side({ selected }: Selection): Child {
  const Translate = UseTranslate();
  const hint = Element("p", { class: hintLook }, Translate("Select a component, or pick one from the page."));
  return Scroll(selected.Value ? Details(selected.Value) : hint, {
    direction: "vertical",
    label: Translate("Details"),
  });
}

/** Does what reaches out of the panel: the outline, and picking. */
const OnPage = /*#__PURE__*/ DefineManipulator<[Selection]>((panel, latest, scope) => {
  const [selection] = latest();
  const { highlighted, isPicking, withElements, search } = selection;
  let stopHighlight: (() => void) | undefined;
  let stopPicking: (() => void) | undefined;
  const subscriptions = [
    highlighted.Subscribe(() => {
      stopHighlight?.();
      stopHighlight = highlighted.Value && Highlight(highlighted.Value, panel.ownerDocument.defaultView!);
    }),
    isPicking.Subscribe(() => {
      stopPicking?.();
      highlighted.Value = stopPicking = undefined;
      if (!isPicking.Value) return;
      stopPicking = StartPicking(
        panel,
        scope,
        (place) => (highlighted.Value = RowOf(place, withElements.Value)),
        (place) => {
          isPicking.Value = false;
          if (!place) return;
          search.Value = "";
          selection.Reveal(place);
        },
      );
    }),
  ];
  return () => [...subscriptions, stopHighlight, stopPicking].forEach((stop) => stop?.());
});

const look = BaseSheet({
  display: "flex",
  flex: "1 1 auto",
  flexDirection: "column",
  height: 480,
  minWidth: 0,
  minHeight: 0,
});

const hintLook = BaseSheet({ margin: 0, padding: 16, color: Theme.Muted, textAlign: "center" });

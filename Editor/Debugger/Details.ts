import { Element, Heading, HelpBox } from "../../Common";
import { Cache, WithState, type Child, type IComponent } from "../../Runtime";
import type { Place } from "../../Runtime/Seams/Debugger";
import { BaseSheet, Theme } from "../../Styling";
import { UseTranslate } from "../../Utils";
import { Explain } from "./Causes";
import { ContextsOf, InputsOf, StateOf } from "./Holdings";
import type { ILoss } from "./Losses";
import { IsBody, IsElement, KeyOf, ShownIdOf, TagOf, TitleOf } from "./Places";
import { UseSample } from "./Probes";
import { RecordOf } from "./Recorder";
import { SignatureOf, ValueRows } from "./ValueRow";
import type { IPart } from "./Values";

/** All that is known of one component. */
export function Details(place: Place): IComponent {
  const Contexts = (use: string) => () => ContextsOf(place).filter((context) => context.use === use);
  return Element(
    "div",
    { class: look },
    WithState(() => Story(place), { name: "Story" }),
    Values("State", () => StateOf(place)),
    Values("Inputs", () => InputsOf(place)),
    Values("Contexts that it provides", Contexts("provides")),
    Values("Contexts that it reads", Contexts("reads")),
    Values("Other contexts above it", Contexts("sees")),
  ).Id(KeyOf(place));
}

/** Its name, its renders, and the state that it lost. */
function Story(place: Place): Child {
  const Translate = UseTranslate();
  const {
    renders = 0,
    cause,
    inherited,
    losses,
  } = UseSample(
    () => ({ ...RecordOf(place) }),
    (now) => [now.cause, now.losses],
  );
  const reasons = Cache(() => (IsBody(place) ? Explain(place, cause) : []), cause);
  const id = ShownIdOf(place);
  const Loss = ({ name, reason }: ILoss): string =>
    `${Translate("{name} lost its state.", { name })} ${Translate(...reason)}`;
  // A list's items and its count are two reads, with one name.
  const Lines = (lines: string[]): IComponent =>
    Element("ul", ...[...new Set(lines)].map((line) => Element("li", line)));
  return [
    Element(
      "div",
      { class: titleLook },
      Heading(TitleOf(place)),
      id !== undefined && Element("code", JSON.stringify(id)),
      (IsElement(place) || !place.parent) && Element("code", TagOf(place.dom!)),
    ),
    !!inherited && HelpBox(Loss(inherited), { variant: inherited.isAmbiguous ? "warning" : "info" }),
    IsBody(place) &&
      Section(Translate("Renders: {count}", { count: renders }), Lines(reasons.map((words) => Translate(...words)))),
    !!losses && Section(Translate("State lost inside it"), Lines(losses.map(Loss))),
  ];
}

function Values(title: string, read: () => IPart[]): IComponent {
  const Body = (): Child => {
    const parts = UseSample(read, SignatureOf);
    return parts.length > 0 && Section(UseTranslate()(title), ValueRows(parts));
  };
  return WithState(Body, { name: "Values" });
}

const Section = (title: string, content: Child): IComponent =>
  Element("div", { role: "group", "aria-label": title }, Element("h3", title), content);

const look = BaseSheet({
  display: "grid",
  gridTemplateColumns: "minmax(0,1fr)",
  alignContent: "start",
  gap: 10,
  padding: 8,
  overflowWrap: "anywhere",
  "&>[role=group]": { display: "flex", flexDirection: "column", gap: Theme.Gap },
  "&>*>h3": {
    margin: 0,
    paddingBottom: 2,
    borderBottom: `1px solid ${Theme.Border}`,
    font: "inherit",
    fontWeight: 600,
  },
  "&>*>ul": { margin: 0, padding: 0, listStyle: "none" },
});

const titleLook = BaseSheet({
  display: "flex",
  flexWrap: "wrap",
  alignItems: "baseline",
  columnGap: 8,
  "&>code": { padding: 0, background: "none", color: Theme.Muted, font: Theme.MonoFont },
});

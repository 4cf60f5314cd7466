import { Button, Element, EyeIcon, EyeOffIcon, Icon, MoreIcon, Separator } from "../../../Common";
import { MenuButton, Spacer, Toolbar } from "../../../Layout";
import type { IComponent, IManipulator } from "../../../Runtime";
import { BaseSheet, Theme } from "../../../Styling";
import { Attributes, On, ShortcutAria, ShortcutText } from "../../../Utils";
import type { AnyCurveField, IShownCurve } from "../Read";
import { ActionsOf, type IAction } from "./Actions";
import { Keyboard } from "./Keyboard";
import { Selecting, WithNoneSelected, type ILane } from "./Lanes";
import { MoreMenu, ShapeMenu } from "./Menus";
import { CreateNumbers } from "./Numbers";
import { CreatePlot } from "./Plot";
import { Session } from "./Session";

const ShapesIcon = "M1.5 2v12h13M4 11.5c4 0 3-7.5 6-7.5 2 0 2.5 3 4.5 3";

/** Makes the editor of a field's curves. What it returns renders it, with a message if there is one. */
export function CreateEditor(
  field: AnyCurveField,
  takesFocus: boolean,
): (curves: readonly IShownCurve[], message?: string) => IComponent {
  const session = new Session(field);
  const Plot = CreatePlot(session, takesFocus);
  const Numbers = CreateNumbers(session);
  return (curves, message) => {
    session.Follow(curves);
    return Element(
      "div",
      { class: look },
      Element("div", { class: bars }, curves[0]!.name !== undefined && Legend(session), Tools(session)),
      Plot(),
      Numbers(),
      field.IsMixed && Element("p", {}, field.Translate("These differ. An edit gives them all this curve.")),
      // The row has told a screen reader.
      !!message && Element("p", { "aria-hidden": true, style: { color: Theme.Error } }, message),
    ).Manipulate(Keyboard(session));
  };
}

function Tools(session: Session): IComponent {
  const { Translate, IsEditable } = session.Field;
  const { add, remove, kinds, flatten, snap, fit, repair } = ActionsOf(session);
  const Tool = ({ label, icon, shortcut, checked, disabled, onSelect }: IAction): IComponent =>
    Button(onSelect, Icon(icon!), { label, disabled, pressed: checked }).Manipulate(
      Attributes({
        title: `${label} (${ShortcutText(shortcut!, Translate)})`,
        "aria-keyshortcuts": ShortcutAria(shortcut!),
      }),
      KeepFocusOnPlot(session),
    );
  const Line = (): IComponent => Separator({ direction: "vertical" });
  return Toolbar(
    [
      ...[Tool(add), Tool(remove), Line(), ...kinds.map(Tool), Tool(flatten), Spacer()],
      session.Lanes.some(({ problem }) => problem) &&
        Button(repair.onSelect, repair.label, { disabled: repair.disabled }).Manipulate(KeepFocusOnPlot(session)),
      ...[Tool(snap), Tool(fit)],
      MenuButton(Icon(ShapesIcon), () => ShapeMenu(session), { label: Translate("Shapes"), disabled: !IsEditable }),
      MenuButton(Icon(MoreIcon), () => MoreMenu(session), { label: Translate("More") }),
    ],
    { label: Translate("Curve tools") },
  );
}

/** After a click on a button, the arrow keys still move the selected keys. */
const KeepFocusOnPlot = (session: Session): IManipulator =>
  On("mousedown", (event) => {
    event.preventDefault();
    session.FocusPlot();
  });

/** For each of several curves, a button that makes it the current one, and one that hides it. */
function Legend(session: Session): IComponent {
  const { Lanes, Current, Field } = session;
  const Entry = (lane: ILane, index: number): IComponent => {
    const { label = "", color, isHidden = false } = lane;
    const Show = (isHidden: boolean, lanes = session.Lanes, current?: number): void => {
      const next = lanes.with(index, Selecting({ ...lanes[index]!, isHidden }, []));
      session.Select(next, current ?? [Current, ...next.keys()].find((each) => !next[each]!.isHidden));
      if (isHidden !== !!lane.isHidden) session.FitAll();
    };
    const swatch = Element("span", { class: dot, style: { color } });
    const isLastShown = !isHidden && Lanes.every((other) => other === lane || other.isHidden);
    const eye = Field.Translate(isHidden ? "Show {label}" : "Hide {label}", { label });
    return Element(
      "div",
      { style: { display: "flex", minWidth: 0 } },
      Button(() => Show(false, WithNoneSelected(session.Lanes), index), [swatch, label], { pressed: index === Current })
        .WithStyle({ flexShrink: 1, paddingInline: 6 })
        .Manipulate(KeepFocusOnPlot(session)),
      Button(() => Show(!isHidden), Icon(isHidden ? EyeOffIcon : EyeIcon), { label: eye, disabled: isLastShown }),
    ).Id(lane.name!);
  };
  return Toolbar([Lanes.map(Entry)], { label: Field.Translate("Curves") });
}

const look = BaseSheet({
  display: "flex",
  flexDirection: "column",
  boxSizing: "border-box",
  minWidth: 0,
  overflow: "hidden auto",
  scrollbarWidth: "thin",
  "&>p": { margin: 0, padding: "0 4px 4px", color: Theme.Muted, overflowWrap: "anywhere" },
});

const bars = BaseSheet({
  display: "flex",
  flexWrap: "wrap",
  columnGap: 12,
  "&>[role=toolbar]": { flex: "0 1 auto", background: "none" },
  "&>[role=toolbar]:last-child": { flex: "1 1 340px" },
});

const dot = BaseSheet({
  flex: "none",
  width: 10,
  height: 3,
  borderRadius: 2,
  background: "currentColor",
  forcedColorAdjust: "none",
});

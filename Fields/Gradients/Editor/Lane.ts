// A row of stops. They are keyed by position, so none moves in the DOM, and the focus follows the selection instead.
import { Element } from "../../../Common";
import type { Child, IComponent } from "../../../Runtime";
import { SpaceOf, type IDrag } from "../../../Utils";
import { CreateDrag } from "../../Base/Drag";
import { RgbOf, Round } from "../../Colors/Channels";
import { Swatch } from "../../Colors/Look";
import { ToHex } from "../../Colors/Text";
import { CountOf, SpeedOf } from "../../Numbers/NumberBox";
import { Clamp, StepNumber } from "../../Numbers/Range";
import { KeepFocus } from "../../Sliders/Track";
import { AddStop, ChangeStop, RemoveStop, StopsOf, type Edited, type Lane, type Stop } from "../Edits";
import { ReadStop } from "../Evaluate";
import { StopNames } from "../Problems";
import { FocusSelection } from "./Focus";
import { laneLook, StopReach, stopLook } from "./Look";
import type { GradientModel } from "./Model";

/** How far up or down a stop is dragged to be removed, in pixels. */
const TearOff = 48;
/** How far a pointer may slip in a click, in pixels. */
const Slip = 2;

/** A share as a percentage, for people to read. */
export const Percent = (share: number): number => Round(share * 100, 100);

/** Leads from a stop to its value: it opens a colour's picker, or focuses the slider of an opacity. */
function EditValue(element: Element): void {
  const control = element.closest("[data-gradient]")!.querySelector<HTMLElement>("[data-value] :is(button,input)")!;
  control.focus();
  if (control.localName === "button") control.click();
}

/** The stops of a lane, after `content`. A press anywhere in it takes the nearest stop, or else adds one. */
export function CreateLane(model: GradientModel, lane: Lane): (content?: Child) => IComponent {
  const { field } = model;
  const Stops = (): readonly Stop[] => StopsOf(model.Gradient, lane);
  const IsSelected = (index: number): boolean => model.Selection.lane === lane && model.Selection.index === index;

  /** Of stops that lie on each other, the selected one is on top, and else the last. */
  const Nearest = (at: number, reach: number): number | undefined => {
    const distances = Stops().map((stop, index) => Math.abs(stop.at - at) - (IsSelected(index) ? 1e-9 : 0));
    const least = Math.min(...distances);
    return least <= reach ? distances.lastIndexOf(least) : undefined;
  };
  const Grab = ({ Element: element, Local: { X }, Event }: IDrag): ((drag: IDrag) => void) => {
    const width = SpaceOf(element).Width || 1;
    const nearest = Nearest(X / width, StopReach / width);
    // At once, as a box that loses the focus may end a gesture, which must not be this one.
    element.querySelectorAll("button")[nearest ?? 0]!.focus({ preventScroll: true });
    const grabbed: Edited =
      nearest === undefined
        ? AddStop(model.Gradient, lane, Snapped(X / width, Event), model.ColorOptions)
        : [model.Gradient, nearest];
    if (nearest !== undefined) model.Select(lane, nearest);
    else if (!model.ChangeAndSelect(grabbed, lane)) return () => {};
    FocusSelection(element);

    // Each step starts from the press, so a stop that was torn off comes back as it was.
    const [gradient, index] = grabbed;
    const stops = StopsOf(gradient, lane);
    let hasMoved = false;
    return ({ Local: { TotalX, TotalY }, Event }) => {
      hasMoved ||= Math.hypot(TotalX, TotalY) > Slip;
      if (!hasMoved) return;
      const isTornOff = Math.abs(TotalY) > TearOff && stops.length > 1;
      const at = Snapped(stops[index]!.at + TotalX / width, Event);
      model.Change(isTornOff ? RemoveStop(gradient, lane, index) : ChangeStop(gradient, lane, index, { at }));
    };
  };
  const drag = CreateDrag(field, Grab, { touchAction: "pan-y" });

  /** Holding a key is one gesture. */
  let isKeyDown = false;
  const EndKeys = (): void => {
    if (isKeyDown) field.Commit();
    isKeyDown = false;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const count = CountOf(event, 1);
    const end = ["Home", "End"].indexOf(event.key);
    if (!count && end < 0) return;
    event.preventDefault();
    isKeyDown = true;
    const { index } = model.Selection;
    const at = count ? StepNumber(Stops()[index]!.at, count, { min: 0, max: 1 }) : end;
    model.Change(ChangeStop(model.Gradient, lane, index, { at }));
  };
  const onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent): unknown =>
    (currentTarget as Element).contains(relatedTarget as Node | null) || EndKeys();

  const Marker = (stop: Stop, index: number): IComponent => {
    const color = "color" in stop ? ReadStop(stop.color, model.ColorOptions) : undefined;
    const hex = color && ToHex(RgbOf(color), color.a);
    const value =
      "color" in stop ? (hex ?? "?") : field.Translate("opacity {percent}%", { percent: Percent(stop.alpha) });
    const text = `${Percent(stop.at)}%, ${value}`;
    const fill = "color" in stop ? hex : `hsl(0 0% ${stop.alpha * 100}%)`;
    return Element(
      "button",
      {
        type: "button",
        class: stopLook,
        style: { left: `${stop.at * 100}%` },
        role: "slider",
        title: text,
        "aria-label": field.Translate(StopNames[lane], { number: index + 1 }),
        "aria-valuenow": Percent(stop.at),
        "aria-valuetext": text,
        "aria-readonly": field.Options.readOnly || undefined,
        "data-main": IsSelected(index) ? "" : undefined,
        onFocus: () => model.Select(lane, index),
        // A click by Enter or Space, and not one by pointer.
        onClick: (event) => event.detail || EditValue(event.currentTarget),
      },
      fill ? Swatch(fill) : Element("span", "?"),
    );
  };

  return (content) =>
    Element(
      "div",
      {
        class: laneLook,
        "data-lane": lane,
        onKeyDown,
        onKeyUp: EndKeys,
        onFocusOut,
        onMouseDown: field.IsEditable && KeepFocus,
        onDblClick: (event) => EditValue(event.currentTarget),
      },
      content,
      Stops().map((stop, index) => Marker(stop, index).Id(index)),
    ).Manipulate(drag);
}

/** A place in whole percent. Shift makes that tens, and Alt tenths. */
const Snapped = (at: number, event: MouseEvent): number => Round(Clamp(at, 0, 1), 100 / SpeedOf(event));

// When a render may write to a form control. `Element` and every field go by this one rule:
//
// A control shows what its props say, unless that would undo what the user has done and the app has yet to hear.
//
// What a render holds back is written once the user has finished.
import { Flag } from "../Places/Flags";
import { ChildrenOf, Closest } from "../Places/Tree";
import { Batch, listenerJobs } from "../Values/Updates";
import { KeepAttribute, KeepValueInMarkup, type Control } from "./ControlMarkup";
import { NoProps, type ElementPlace, type IElementKind, type Props } from "./ElementPlace";
import { EventUnderWay } from "./Events";
import { FocusedNear } from "./Move";
import { EachTop } from "./Nodes";

interface IWork {
  readonly place: ElementPlace;
  /** Whether the user has entered something since the last `change`. */
  isEditing?: boolean;
  isComposing?: boolean;
  /** Whether the last render held something back. */
  isBehind?: boolean;
}

const flags = ["checked", "selected", "indeterminate"] as const;

const work = /*#__PURE__*/ new WeakMap<EventTarget, IWork>();

/** The last event that changed a control. It may be under way unseen: in a shadow root, or beneath another event. */
let lastChange: WeakRef<Event> | undefined;

/** Whether an input method is at work in a control that has a `value`. */
export const IsComposingIn = (control: Element): boolean => !!work.get(control)?.isComposing;

function Listen(control: EventTarget | undefined, types: readonly string[]): void {
  for (const type of types) control?.addEventListener(type, Note, true);
}

/** Most controls are never touched, so one listens only for what can begin the user's work, until that comes. */
function Follow(place: ElementPlace, tag: string): void {
  if (tag === "select" || tag === "option") Listen(SelectAround(place)?.dom, ["mouseup", "input"]);
  else Listen(place.dom, IsBox(place.dom as Control) ? ["click"] : ["input", "compositionstart"]);
}

const IsBox = ({ type }: Control): boolean => type === "checkbox" || type === "radio";

/** Follows the user's work. It runs ahead of the control's own handlers. */
function Note(event: Event): void {
  const { type, currentTarget } = event;
  const state = work.get(currentTarget!);
  Listen(currentTarget!, ["input", "change", "blur", "compositionend"]);
  if (/^(mouseup|click|input)/.test(type)) lastChange = new WeakRef(event);
  if (!state || type === "mouseup" || type === "click") return;
  state.isEditing = type !== "change" && type !== "blur";
  if (type === "input") return;
  state.isComposing = type === "compositionstart";
  if (!state.isBehind) return;
  setTimeout(() => {
    if (state.isBehind) CatchUp(state);
  });
}

function CatchUp({ place }: IWork): void {
  if (place.flags & Flag.Destroyed) return;
  if ((place.kind as IElementKind).tag === "output") RefillOutput(place);
  else Batch(() => ShowControl(place, place.shown.props));
}

/** A reset goes back to the markup. This brings back what the markup does not hold. */
function OnReset(event: Event): void {
  const controls = (event.target as Partial<HTMLFormElement>).elements ?? [];
  setTimeout(() => {
    for (const control of event.defaultPrevented ? [] : controls) {
      const state = work.get(control);
      if (state) CatchUp(Object.assign(state, { isEditing: false }));
    }
  });
}

/** A new control has no form yet, and the event does not leave a shadow root. */
function WatchResets(place: ElementPlace): void {
  if (place.flags & Flag.Server) return;
  const dom = place.dom as Element;
  listenerJobs.push(() => {
    for (const root of [dom.ownerDocument, dom.getRootNode()]) root.addEventListener("reset", OnReset, true);
  });
}

/** Whether the browser has changed the control, and the event that tells the app has yet to reach it. */
function IsAboutToTell(dom: Control, event: Event | undefined): boolean {
  if (!event?.eventPhase || !/^(click|mouse|input|change)/.test(event.type)) return false;
  // In Firefox an event has a phase and no path while the browser itself acts on it.
  const target = event.composedPath()[0] as Control | undefined;
  if (!target) return false;
  // A click on a radio button also changes the rest of its group, and a pick changes all the options.
  const isAffected = target.type === "radio" ? target.name === dom.name : work.has(target) && target.contains(dom);
  const select = target.closest?.("select");
  if (!isAffected && !select?.contains(dom)) return false;
  // A click changes a box before any handler hears it. Only `change` says that the browser has finished.
  if (event.type !== "change" && (select || IsBox(target))) return true;
  return event.eventPhase === 1 && /^(input|change)/.test(event.type);
}

/** Whether the user is in the list of a `select`, which tells of a pick only once it is let go or closed. */
const IsBeingPicked = (dom: Control): boolean =>
  !!dom.checkVisibility && EventUnderWay()?.type !== "change" && !!dom.closest("select:is(:active,:open)");

/** Whether the text of a control is still the user's, though it differs from `value`. */
function IsUsersText(dom: Control, { isComposing, isEditing }: IWork, props: Props, isNew: boolean): boolean {
  const { value } = props;
  // A click is the user's own request, as on a suggestion. Some keyboards compose every word.
  if (isComposing) return EventUnderWay()?.type !== "click";
  if (!isNew && isEditing && props.onChange && !props.onInput) return true;
  const isNumber = isEditing && (typeof value === "number" || dom.type === "number");
  // Half a date, or a lone minus, has no value to tell. What the app makes of that is no new value for the control.
  const isUnfinished = isNumber && (Number.isNaN(value) || /^[-+]?(\.|[\d.]+e[-+]?)?$/i.test(dom.value));
  if (isUnfinished || (FocusedNear(dom) === dom && dom.validity?.badInput))
    return !isNew || EventUnderWay()?.type === "input";
  // `1.0` may be on its way to 1.07.
  return !!isNumber && +dom.value === parseFloat(value as string);
}

/** New text would send the caret to the end. It keeps its distance from there, so a refused letter does not move it. */
function WriteValue(place: ElementPlace, text: string, isFirst: boolean): boolean {
  const dom = place.dom as Control;
  const {
    value = "",
    selectionStart,
    selectionEnd,
  }: Partial<Control> = !isFirst && FocusedNear(dom) === dom ? dom : {};
  const Carry = (at: number): number => (at || !value ? Math.max(0, at + text.length - value.length) : 0);
  // Text that comes by the markup leaves the caret at the start, and `focus()` would then have the user type before it.
  if (selectionStart == null && dom.selectionStart != null && dom.value !== text) dom.value = text;
  // Any other control that nobody has touched follows its markup, so this is mostly its only write.
  const isKept = KeepValueInMarkup(place);
  if (dom.value !== text) dom.value = text;
  // A checkbox keeps its value in the attribute, and has just put an empty one there.
  if (place.shown.props.value == null) KeepValueInMarkup(place);
  // Some types of input, such as `email`, have no selection.
  if (selectionStart != null) dom.setSelectionRange(Carry(selectionStart), Carry(selectionEnd!));
  return isKept;
}

function ShowValue(state: IWork, old: Props, isAboutToTell: boolean): void {
  const { place, isBehind } = state;
  const dom = place.dom as Control;
  const { props } = place.shown;
  const text = `${props.value ?? ""}`;
  const isFirst = old === NoProps;
  const isNew = !Object.is(props.value, old.value);
  let isKept = false;
  state.isBehind = false;
  if (!isFirst && dom.value === text) {
    if (!isNew && !isBehind && props.type === old.type && !dom.options) return;
    // Steps count from the attribute. Chromium also tidies what is typed in a number or an address when it is set.
    state.isBehind = state.isComposing || (state.isEditing && /^(number|email)/.test(dom.type));
    isKept = !state.isBehind && (props.value == null || !dom.validity?.stepMismatch) && KeepValueInMarkup(place);
  } else if (!isFirst && ((!isNew && (isAboutToTell || IsBeingPicked(dom))) || IsUsersText(dom, state, props, isNew))) {
    state.isBehind = true;
  } else {
    isKept = WriteValue(place, text, isFirst);
    state.isComposing = false;
  }
  if (!isKept) WatchResets(place);
}

/** Brings a control's `value`, `checked`, `selected` and `indeterminate` in step with its props. */
export function ShowControl(place: ElementPlace, old: Props): void {
  const dom = place.dom as Control;
  const { props } = place.shown;
  const { tag } = place.kind as IElementKind;
  let state = work.get(dom);
  if (!state || props.type !== old.type) Follow(place, tag);
  if (!state) {
    state = { place };
    work.set(dom, state);
  }
  const isAboutToTell =
    old !== NoProps && (IsAboutToTell(dom, EventUnderWay()) || IsAboutToTell(dom, lastChange?.deref()));
  // The browser takes back a click whose default is prevented, whatever was written meanwhile.
  if (isAboutToTell) setTimeout(CatchUp, 0, state);

  if (tag !== "option" && (props.value ?? old.value) != null) ShowValue(state, old, isAboutToTell);
  for (const name of flags) {
    if ((props[name] ?? old[name]) == null) continue;
    const isOn = !!props[name];
    const isNew = props[name] !== old[name];
    if (isNew && name !== "indeterminate") KeepAttribute(place, name, isOn ? "" : null);
    if (dom[name] !== isOn && (isNew || !(isAboutToTell || IsBeingPicked(dom))))
      WriteFlag(dom, name, isOn, !!old[name]);
  }
}

/** A dropdown whose option is turned off goes to its first enabled one. WebKit errs in that, so it is done here. */
function WriteFlag(dom: Control, name: (typeof flags)[number], isOn: boolean, wasOn: boolean): void {
  const select = name === "selected" && !isOn && dom.closest?.("select");
  const isDropdown = select && !select.multiple && select.size < 2;
  const first =
    isDropdown && [...select.options].find((option) => !option.closest("option[disabled],optgroup[disabled]"));
  if (first) first.selected = true;
  // With every option disabled, one that we did not turn on is the browser's own choice.
  else if (!isDropdown || wasOn) dom[name] = isOn;
}

/** A reset replaces the children of an `output` with a copy of their text, which no render would reach. */
export function FollowOutput(place: ElementPlace): void {
  if (work.has(place.dom!)) return;
  work.set(place.dom!, { place });
  WatchResets(place);
}

function RefillOutput(place: ElementPlace): void {
  const nodes: Node[] = [];
  for (const child of ChildrenOf(place)) EachTop(child, ({ dom }) => nodes.push(dom!));
  if (nodes.length) (place.dom as Element).replaceChildren(...nodes);
}

export const SelectAround = (option: ElementPlace): ElementPlace | undefined =>
  Closest(option, ({ kind }) => (kind as IElementKind).tag === "select") as ElementPlace | undefined;

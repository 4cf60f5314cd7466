import type { Condition, IManipulator } from "../../Runtime";
import {
  AttributeText,
  Flag,
  MakeManipulator,
  SetAttribute,
  type Attach,
  type ElementPlace,
  type Place,
} from "../../Runtime/Seams/Elements";
import { ControlOf } from "./Control";

/** Attributes by their HTML names. One that is `undefined` is not given, and `null` removes what lies under it. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | null | undefined>> & {
  class?: never;
  style?: never;
};

interface IOverlay {
  Values(): AttributeValues;
  /** Grows from the innermost modifier to the outermost. */
  Rank(): number;
}

/** What manipulators lay over each element's own attributes. */
const overlays = /*#__PURE__*/ new WeakMap<Place, IOverlay[]>();

function Show(control: ElementPlace, names: Iterable<string>): void {
  const dom = control.dom as Element;
  const layers = overlays
    .get(control)!
    .sort((a, b) => a.Rank() - b.Rank())
    .map((overlay) => overlay.Values());
  for (const name of names) {
    const top = layers.findLast((values) => values[name] !== undefined);
    const value = (top ?? control.shown.props)[name];
    if (dom.getAttribute(name) !== AttributeText(name, value)) SetAttribute(control, dom, name, value);
  }
}

/** Lays attributes, which may depend on the tag, over an element's own. When one goes, what lay under it is back. */
const AttachAttributes: Attach<(tag: string) => AttributeValues> = (place, latest, slot) => {
  let control: ElementPlace | undefined;
  let names: string[] = [];
  const overlay: IOverlay = {
    Values: () => latest()((control!.dom as Element).localName),
    Rank: () => place.slots!.indexOf(slot) + (place === control ? 0 : (control!.slots?.length ?? 0)),
  };
  const Dispose = (): void => {
    if (!control) return;
    overlays.set(
      control,
      overlays.get(control)!.filter((other) => other !== overlay),
    );
    if (!(control.flags & Flag.Destroyed)) Show(control, names);
  };
  const Update = (): void => {
    const next = ControlOf(place);
    if (next !== control) {
      Dispose();
      control = next;
      overlays.set(next, [...(overlays.get(next) ?? []), overlay]);
    }
    const old = names;
    names = Object.keys(overlay.Values());
    Show(next, new Set([...old, ...names]));
  };
  Update();
  return { Update, Dispose };
};

const Overlaid = (values: (tag: string) => AttributeValues): IManipulator =>
  MakeManipulator(AttachAttributes, values, true);

/** Sets attributes on the element. In a field, that is the control. */
export function Attributes(values: AttributeValues): IManipulator {
  if ("class" in values || "style" in values) {
    throw new TypeError("Attributes takes no class or style. Use WithClasses and WithStyle.");
  }
  return Overlaid(() => values);
}

/** Disables a control. Any other element becomes inert, with all that is in it. */
export function Disabled(...condition: [isDisabled?: Condition]): IManipulator {
  // No argument means true, but an `undefined` one is a condition that does not hold.
  const isDisabled = !condition.length || condition[0];
  return Overlaid((tag: string) => {
    if (!isDisabled) return {};
    const isControl = /^(button|input|select|textarea|fieldset|option|optgroup)$/.test(tag);
    return isControl ? { disabled: true } : { inert: true, "aria-disabled": true };
  });
}

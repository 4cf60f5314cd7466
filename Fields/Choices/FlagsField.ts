import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Problem } from "../Base/PreviewButton";
import { EditEach } from "../Base/Several";
import type { FieldSource, IField, IFieldOptions } from "../Base/Types";
import { BitsOf, IsBits, NamesOf, NumberOf, UnionOf, type IFlag } from "./Bits";
import { ChecklistRow, type ICheck } from "./Checklist";
import { ListChoices, type IChoiceOptions } from "./Choices";

/** What `FlagsField` takes. Each choice is one bit, or several. */
export interface IFlagsFieldOptions extends IFieldOptions<number>, Omit<IChoiceOptions<number>, "idOf"> {
  /** Shown while no bit is set. By default the name of the choice that is 0, or else "None". */
  placeholder?: string;
}

const Flags = (source: FieldSource<number>, options: IFlagsFieldOptions): IComponent => Body(source, options);

/** Checkboxes in a popup, over the bits of a number. Bits that no choice names are left as they are. */
export const FlagsField = /*#__PURE__*/ Object.assign(Flags, {
  /** Tells presets that a schema's `choices` are bits, so that a value need not be one of them. */
  combinesChoices: true as const,
});

const Body = /*#__PURE__*/ DefineField<number, IFlagsFieldOptions>("FlagsField", (field) => () => {
  const { Value, Options, Translate } = field;
  const choices = ListChoices(Options);
  const wrong = choices.find(({ value }) => !IsBits(value));
  if (wrong) throw new TypeError(`The choice "${wrong.label}" of a FlagsField is no whole number. Give it its bits.`);
  const flags = choices.map((choice): IFlag => ({ ...choice, bits: BitsOf(choice.value) })).filter(({ bits }) => bits);
  const none = Options.placeholder ?? choices.find(({ value }) => !value)?.label ?? Translate("None");
  const summary = Value == null || IsBits(Value) ? NamesOf(BitsOf(Value), flags).join(", ") || none : String(Value);
  const isBad = !field.IsMixed && Value != null && !IsBits(Value);
  const problem = isBad
    ? Translate("The {type} {value} is not a set of bits.", { type: typeof Value, value: summary })
    : undefined;
  return ChecklistRow(field, summary, () => ChecksOf(field, flags), Problem(field, problem));
});

function ChecksOf(field: IField<number, IFlagsFieldOptions>, flags: IFlag[]): ICheck[] {
  const several = field.IsMixed ? field.Several : undefined;
  /** Of mixed values, no bit is known unless the source has them all. */
  const isUnknown = field.IsMixed && !several;
  const values = (several?.Values ?? [field.Value]).map(BitsOf);
  const locked = UnionOf(flags.filter(({ disabled }) => disabled).filter(({ bits }) => !(bits & (bits - 1n))));
  const offered = UnionOf(flags.filter(({ disabled }) => !disabled)) & ~locked;
  const hasSign = flags.some(({ value }) => value < 0);

  const Check = (label: string, bits: bigint, disabled: boolean): ICheck => {
    const open = bits & ~locked;
    const HaveAll = (wanted: bigint): boolean => !isUnknown && values.every((value) => (value & wanted) === wanted);
    const Flipped = (value: number): number => {
      const kept = BitsOf(value) & ~(isUnknown ? offered : open);
      return NumberOf(HaveAll(open) ? kept : kept | open, hasSign || value < 0);
    };
    const Flip = (): unknown => (several ? EditEach(field, Flipped) : field.Set(Flipped(field.Value)));
    const checked = !!bits && HaveAll(bits);
    const indeterminate = !checked && (isUnknown || values.some((value) => value & bits));
    return { label, checked, indeterminate, disabled: disabled || !open, Flip };
  };

  // An enum's own word for everything takes the first line.
  const whole = flags.length > 2 ? flags.find(({ bits }) => bits === UnionOf(flags)) : undefined;
  const each = flags.filter((flag) => flag !== whole).map(({ label, bits, disabled }) => Check(label, bits, disabled));
  return [Check(whole?.label ?? field.Translate("All"), offered, false), ...each];
}

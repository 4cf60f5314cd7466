import { Popup } from "../../Layout";
import { MutableValue, type Child, type Condition, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DropTarget, TypedCharacter, type DraggedItems, type IDragType } from "../../Utils";
import { ClearButton } from "../Base/Clear";
import { DefineField } from "../Base/DefineField";
import { Dash } from "../Base/Look";
import { Stacked } from "../Base/Stacked";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { IsSameChoice, ListChoices, type IChoice, type IChoiceOptions } from "./Choices";
import { ListButton } from "./ListButton";
import { Face, ObjectPicker } from "./ObjectPicker";

export interface IObjectFieldOptions<T, TValue = T | null> extends IFieldOptions<TValue>, IChoiceOptions<T> {
  /** The text of a choice. By default its key, what `dragType` calls it, its `name`, or the value itself. */
  labelOf?: (choice: T) => string;
  /** A small picture of a choice. By default that of `dragType`. */
  previewOf?: (choice: T) => Child;
  /** Lets the user drop an item of this type on the field, if it is one of the choices. */
  dragType?: IDragType<T>;
  /** The user cannot clear it, so it never writes `null`. */
  required?: Condition;
  /** Shown while there is no value. By default the key of a choice that is `null`, or else "None". */
  placeholder?: string;
}

/** A reference to one of many things, which cannot be cleared. */
export function ObjectField<T>(
  source: FieldSource<T>,
  options: IObjectFieldOptions<NoInfer<NonNullable<T>>, NoInfer<T>> & { required: true },
): IComponent;
/** A reference to one of many things, or `null`. The user picks it by search, drops it on the field, or clears it. */
export function ObjectField<T>(source: FieldSource<T | null>, options: IObjectFieldOptions<NoInfer<T>>): IComponent;
export function ObjectField(source: unknown, options: unknown): IComponent {
  return Body(source as never, options as never);
}

const Body = /*#__PURE__*/ DefineField<unknown, IObjectFieldOptions<unknown>>("ObjectField", (field) => {
  const open = new MutableValue(false);
  let typed = "";
  /** The answer for the drag under way. It is asked in each frame, and there may be many choices. */
  let judged: { items: unknown; accepts: boolean } | undefined;

  const LabelOf = (value: unknown): string => {
    const { labelOf = field.Options.dragType?.Options.labelOf } = field.Options;
    const name = labelOf ? labelOf(value) : (value as { name?: unknown }).name;
    return typeof name === "string" ? name : String(value);
  };
  const PreviewOf = (value: unknown): Child =>
    (field.Options.previewOf ?? field.Options.dragType?.Options.previewOf)?.(value);
  const IsNamed = (): boolean => !field.Options.labelOf && !(Symbol.iterator in Object(field.Options.choices));
  const Choices = (): IChoice<unknown>[] => {
    const { Options } = field;
    const labelOf = IsNamed() ? undefined : (value: unknown) => (value == null ? "" : LabelOf(value));
    const isDisabled = (value: unknown): boolean => value != null && !!Options.isDisabled?.(value);
    return ListChoices({ ...Options, labelOf, isDisabled }).filter(({ value }) => value != null);
  };
  const Find = (choices: IChoice<unknown>[], wanted: unknown): IChoice<unknown> | undefined =>
    choices.find(({ value }) => IsSameChoice(field.Options, value, wanted));

  const Write = (value: unknown): void => {
    open.Value = false;
    field.Set(value);
    field.Commit();
  };
  /** The choice that a drop would write, if it may. */
  const Judge = ([item, ...more]: DraggedItems<unknown>): unknown => {
    const { choices, isDisabled, validate } = field.Options;
    if (more.length) return undefined;
    for (const choice of Symbol.iterator in choices ? (choices as Iterable<unknown>) : Object.values(choices)) {
      if (IsSameChoice(field.Options, choice, item))
        return isDisabled?.(choice) || validate?.(choice) ? undefined : choice;
    }
    return undefined;
  };
  const canDrop = (items: DraggedItems<unknown>): boolean => {
    if (judged?.items !== items) judged = { items, accepts: Judge(items) !== undefined };
    return judged.accepts;
  };
  const onDrop = (items: DraggedItems<unknown>): void => {
    // The choices may have changed in mid-drag.
    const choice = Judge(items);
    if (choice !== undefined) Write(choice);
  };
  const CanClear = (): boolean => field.IsEditable && !field.Options.required && (field.IsMixed || field.Value != null);
  const SetOpen = (isOpen: boolean, text = ""): void => {
    typed = text;
    open.Value = isOpen && field.IsEditable;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const character = TypedCharacter(event)?.trim();
    // Even with nothing to clear, Delete is not the app's.
    if (event.key === "Delete" || event.key === "Backspace") {
      if (CanClear()) Write(null);
    } else if (character || event.key === "ArrowDown") SetOpen(true, character);
    else return;
    event.preventDefault();
  };
  const Picker = (): Child => {
    const choices = Choices();
    const chosen = field.IsMixed ? undefined : Find(choices, field.Value);
    return ObjectPicker({ choices, chosen, typed, previewOf: PreviewOf, pick: Write });
  };

  return () => {
    const { Value, Options, IsMixed, IsEditable, Translate } = field;
    const NameOfNothing = () => IsNamed() && Object.entries(Options.choices).find(([, value]) => value == null)?.[0];
    const { dragType, placeholder = NameOfNothing() || Translate("None") } = Options;
    const isEmpty = IsMixed || Value == null;
    const name = isEmpty ? undefined : ((IsNamed() ? Find(Choices(), Value)?.label : undefined) ?? LabelOf(Value));
    judged = undefined;
    const button = ListButton(
      field,
      { title: name, "data-empty": isEmpty ? "" : undefined, "data-clearable": CanClear() ? "" : undefined, onKeyDown },
      Face(!isEmpty && PreviewOf(Value), name ?? (IsMixed ? Dash : placeholder)),
    ).WithClasses(look);
    const row = field.Row(
      Stacked(
        Popup(button, Picker, { matchWidth: true, open: { Value: open.Value && IsEditable }, onOpenChanged: SetOpen }),
        CanClear() && ClearButton(Translate("Clear"), () => Write(null)),
      ),
    );
    return row.Manipulate(dragType && IsEditable && DropTarget(dragType, { canDrop, onDrop }));
  };
});

const look = BaseSheet({
  display: "flex",
  alignItems: "center",
  gap: 6,
  "&[data-empty]": { color: Theme.Muted },
  // The button that clears it stands where the arrow would.
  "&[data-clearable]": { paddingInlineEnd: Theme.RowHeight, backgroundImage: "none" },
  "&[data-clearable]::after": { display: "none" },
});

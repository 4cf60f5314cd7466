import { ObjectField, type IControlledSource, type IObjectFieldOptions } from "../../Fields";
import { RememberRef, WithState, type IComponent } from "../../Runtime";
import { ChoiceValues } from "../Objects/Choices";
import { IsObject } from "../Objects/Keys";
import { KindOf } from "../Objects/Kinds";
import type { IRow } from "./Sorts";

/** Whether a row with choices holds a reference: as its schema says, or else the type of its value or of a choice. */
export function IsReference({ schema, values }: IRow): boolean {
  return (
    schema.reference ?? KindOf(values.find(IsObject) ?? ChoiceValues(schema.choices!).find(IsObject)) === "reference"
  );
}

/** It can be cleared only if the property is known to allow that. */
export function ReferenceField(
  { schema, values }: IRow,
  source: IControlledSource<unknown>,
  options: IObjectFieldOptions<unknown>,
): IComponent {
  const Body = (): IComponent => {
    /** The `null` or `undefined` that the property has held, or that is among its choices. */
    const empty = RememberRef<unknown[]>([]);
    if (!empty.Value.length)
      empty.Value = [...values, ...ChoiceValues(options.choices)].filter((value) => value == null);
    const [nothing] = [...empty.Value, null];
    const { dragType, placeholder, nullable = empty.Value.length > 0 } = schema;
    return ObjectField<unknown>(
      { value: source.value, onValueChanged: (value) => source.onValueChanged(value ?? nothing) },
      { ...options, dragType, placeholder, required: !nullable },
    );
  };
  return WithState(Body, { name: "Reference" });
}

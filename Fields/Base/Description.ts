import type { IField, IFieldOptions } from "./Types";

type AnyField = Pick<
  IField<unknown, Omit<IFieldOptions<never>, "mixed">>,
  "Options" | "Error" | "IsMixed" | "Translate"
>;

/**
 * Props that tell assistive technology what only shows to the eye: that the value is mixed, or else `state`. They go
 * after `ControlProps`. A description by id would silence them, so the hint comes along, and only a message wins.
 */
export function Description(
  field: AnyField,
  state?: string,
): { "aria-description"?: string; "aria-describedby"?: undefined } | undefined {
  const text = field.IsMixed ? field.Translate("Mixed") : state;
  if (!text || field.Error) return undefined;
  const { hint } = field.Options;
  return { "aria-description": hint ? `${text}. ${hint}` : text, "aria-describedby": undefined };
}

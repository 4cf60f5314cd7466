import { OnDestroy, UseId, WithSetup, type IComponent } from "../../Runtime";
import { UseTranslate } from "../../Utils";
import { Check } from "./Development";
import { Field } from "./Field";
import type { FieldSource, IField, IFieldOptions } from "./Types";

/**
 * Makes a field of your own, with the source, label, validation and commit of the built-in ones. `setup` runs once
 * per place and may make state calls. The function that it returns renders, and ends in `field.Row`.
 */
export function DefineField<T, TOptions extends IFieldOptions<T, unknown> = IFieldOptions<T>>(
  name: string,
  setup: (field: IField<T, TOptions>) => () => IComponent,
): (source: FieldSource<T>, options?: TOptions) => IComponent {
  const Body = WithSetup<[[FieldSource<T>, TOptions]]>(
    ([firstSource, firstOptions]) => {
      const field = new Field(firstSource, firstOptions, UseTranslate(), UseId());
      const Render = setup(field);
      OnDestroy(() => field.Dispose());
      return ([source, options]) => field.Render(source, options, UseTranslate(), Render);
    },
    { name },
  );
  return (source, options = {} as TOptions) => {
    Check?.Source(name, source);
    // A new array is never skipped, so an untracked source is read again whenever the parent renders.
    return Body([source, options]);
  };
}

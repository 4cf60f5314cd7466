import { Mount } from "lithium-ts";
import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Remember, WithState } from "lithium-ts/Runtime";

// Exported with no annotation, so that the compiler must be able to name its type.
export const Counter = () =>
  WithState(() => {
    const count = Remember(0);
    return Layout.Row(Common.Button(() => count.Value++, `Clicked ${count.Value}`)).WithStyle({ gap: 4 });
  });

// @ts-expect-error A misspelt style key compiles only if the types were lost on the way.
export const Misspelt = () => Layout.Row().WithStyle({ colour: "red" });

// An option takes `undefined`, also under `exactOptionalPropertyTypes`.
export const Named = (label?: string) => Common.Button(() => {}, "Save", { label });

Mount(Counter(), document.body);

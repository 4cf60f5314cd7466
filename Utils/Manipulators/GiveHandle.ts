import { Untracked, type IManipulator, type IValueSource } from "../../Runtime";
import { DefineManipulator } from "./Define";

const Giving = /*#__PURE__*/ DefineManipulator<[target: IValueSource<unknown>, handle: unknown]>((_, latest) => {
  let [target, handle] = latest();
  const Dispose = (): void => {
    // Another control may have taken the target meanwhile.
    if (Untracked(() => target.Value) === handle) target.Value = null;
  };
  target.Value = handle;
  return {
    Update() {
      if (target === latest()[0] && handle === latest()[1]) return;
      Dispose();
      [target, handle] = latest();
      target.Value = handle;
    },
    Dispose,
  };
});

/** As `Ref`, for the `handle` option of a control: puts an object in a `Value` while the element is there, and then `null`. */
export const GiveHandle = <T>(target: IValueSource<T | null | undefined>, handle: T): IManipulator =>
  Giving(target, handle);

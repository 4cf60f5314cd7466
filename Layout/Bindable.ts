import { RememberRef, type Condition, type IValueSource } from "../Runtime";

/** The options of whatever opens and closes. */
export interface IOpenOptions {
  /** Holds whether it is open, both ways. Without it the control holds that itself. */
  open?: IValueSource<boolean>;
  /** Whether it starts open, when there is no `open`. */
  initiallyOpen?: Condition;
  /** Hears the control open or close itself, but no assignment of yours. */
  onOpenChanged?: (isOpen: boolean) => unknown;
}

/** A state call: a value that lives in `bound`, or else in the running body, and the way to change it. */
export function UseBindable<T>(
  bound: IValueSource<T> | undefined,
  initial: T,
  onChanged?: (value: T) => unknown,
): [value: T, set: (value: T) => unknown] {
  const own = RememberRef(initial);
  const holder = bound ?? own;
  const Set = (value: T): unknown => {
    if (holder.Value === value) return;
    holder.Value = value;
    // Renders the body again even if the holder is untracked.
    own.NotifyChanged();
    return onChanged?.(value);
  };
  return [holder.Value, Set];
}

export const UseOpen = (options: IOpenOptions): [isOpen: boolean, setOpen: (isOpen: boolean) => unknown] =>
  UseBindable(options.open, !!options.initiallyOpen, options.onOpenChanged);

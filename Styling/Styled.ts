import type { Condition, IComponent, Style } from "../Runtime";

/** Any function that returns a component. */
export type Helper = (...args: never[]) => IComponent;

/** A style as a function that styles a component. */
export interface IStyled {
  (component: IComponent): IComponent;
  /** Styles whatever a helper returns, and keeps the helper's signature. */
  S<THelper extends Helper>(helper: THelper): THelper;
  /** As `S`, while the condition holds. */
  Cs<THelper extends Helper>(condition: Condition, helper: THelper): THelper;
}

/** Makes a style into a function, so that it can be named once and put on components and helpers. */
export function Styled(style: Style): IStyled {
  const Cs = <THelper extends Helper>(condition: Condition, helper: THelper): THelper =>
    ((...args) => helper(...args).WithConditionalStyle(condition, style)) as THelper;
  return Object.assign((component: IComponent) => component.WithStyle(style), {
    Cs,
    S: <THelper extends Helper>(helper: THelper) => Cs(true, helper),
  });
}

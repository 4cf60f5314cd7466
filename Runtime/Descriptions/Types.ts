import type { Properties } from "csstype";

/** CSS properties, plus `--custom` ones. A number means pixels, except where CSS takes a bare number. */
export interface Style extends Properties<string | number> {
  [custom: `--${string}`]: string | number | undefined;
}

/** A condition. A `MutableValue` is always truthy, so it does not compile here: pass its `Value`. */
export type Condition = boolean | null | undefined;

/** Tells a child from its siblings. `1` is not `"1"`. */
export type ComponentId = string | number;

/** Keeps its position among its siblings, and shows nothing. */
export type Hole = boolean | null | undefined;

/** Anything that can stand in a container or be returned by a body. */
export type Child = IComponent | string | number | Hole | Iterable<Child>;

/** A function that may call the state functions, and returns what to show. */
export type Body = () => Child;

export interface IBodyOptions {
  /** Your word that positions hold in what this body returns, so children with no id match by position. */
  isStatic?: Condition;
  /** Shows in errors and the debugger. Bodies with different names never share state. */
  name?: string;
}

declare const manipulatorBrand: unique symbol;

/** Behaviour for an element, given to `Manipulate`. `Utils.DefineManipulator` makes new sorts. */
export interface IManipulator {
  readonly [manipulatorBrand]: true;
}

/** An immutable description of a piece of UI. Each modifier returns a new one of the same kind. */
export interface IComponent {
  /** Matches this component to the sibling that had the same id, wherever it stood. */
  Id(id: ComponentId): IComponent;
  /** Adds inline styles. For each property, the later or outer one wins. */
  WithStyle(style: Style): IComponent;
  /** Adds inline styles while the condition holds. */
  WithConditionalStyle(condition: Condition, style: Style): IComponent;
  /** Adds classes. `false`, `null` and `undefined` are left out. */
  WithClasses(...names: (string | false | null | undefined)[]): IComponent;
  /** Adds behaviour, such as `Utils.OnClick`. `false`, `null` and `undefined` are left out. */
  Manipulate(...manipulators: (IManipulator | false | null | undefined)[]): IComponent;
  /** Applies `transform` while the condition holds. */
  When(condition: Condition, transform: (component: IComponent) => IComponent): IComponent;
}

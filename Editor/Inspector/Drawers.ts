import { CreateContext, ProvideContext, UseContext, type ClassOf } from "../../Runtime";
import type { DrawValue } from "../Objects/Schema";

/** How an inspector shows some values. `DefineDrawer` makes one. */
export interface IDrawer {
  Matches(value: unknown, name: string | undefined): boolean;
  readonly Draw: DrawValue<unknown>;
}

/** Makes a drawer for the instances of a class, or for the properties whose schema has this name as its `drawer`. */
export function DefineDrawer<T>(type: ClassOf<T> | string, draw: DrawValue<T>): IDrawer;
/** Makes a drawer for the values that pass a test. */
export function DefineDrawer<T>(type: { test: (value: unknown) => value is T }, draw: DrawValue<T>): IDrawer;
export function DefineDrawer(
  type: ClassOf<unknown> | string | { test: (value: unknown) => boolean },
  draw: DrawValue<unknown>,
): IDrawer {
  return {
    Draw: draw,
    Matches(value, name) {
      if (typeof type === "string" || name) return type === name;
      return typeof type === "function" ? value instanceof type : (type as RegExp).test(value as string);
    },
  };
}

const DrawersKey = /*#__PURE__*/ CreateContext<readonly IDrawer[]>("Drawers", []);

/** A state call that gives drawers to every inspector below. They come before those from further out. */
export function ProvideDrawers(...drawers: IDrawer[]): void {
  ProvideContext(DrawersKey, [...drawers, ...UseDrawers()]);
}

export const UseDrawers = (): readonly IDrawer[] => UseContext(DrawersKey);

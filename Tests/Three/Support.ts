import { History, Inspector, type IInspectorOptions } from "lithium-ts/Editor";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import { Show } from "../Editor/Inspector/Support";

DefineThreeTypes(THREE);

/** Shows an object's inspector, and gives its history. */
export function Inspect<T extends object>(object: T, options?: IInspectorOptions<T>): History {
  const history = new History();
  Show(Inspector(object, { history, ...options }));
  return history;
}

export const Preset = (values: unknown): string => JSON.stringify({ format: "lithium-preset", version: 1, values });

import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { CreateNumberBox, type INumberOptions, type INumberPart } from "../Numbers/NumberBox";
import { PartOf, type IPartsOptions, type PartsField } from "../Numbers/Parts";

export interface IVectorOptions<T, TKey extends string> extends IPartsOptions<T, TKey> {
  /** Options for single components, over those for all. */
  parts?: Partial<Record<TKey, INumberOptions>>;
}

export type VectorField<TOptions = unknown> = PartsField<IVectorOptions<Record<string, number>, string> & TOptions>;

export const OptionsOf = ({ Options }: VectorField, key: string): INumberOptions => ({
  ...Options,
  ...Options.parts?.[key],
});

/** A number box for each component, with its initial as the handle to drag. `view` may change its unit. */
export function CreateAxes(
  field: VectorField,
  names: string[],
  view = (part: INumberPart) => part,
): () => IComponent[] {
  const axes = names.map((name) => {
    const key = name.toLowerCase();
    const box = CreateNumberBox(field, view({ ...PartOf(field, key, name), Options: () => OptionsOf(field, key) }));
    return () =>
      Element(
        "div",
        { class: look },
        box.Render(),
        box.Scrub(Element("span", { "aria-hidden": true }, field.Translate(name)[0])),
      );
  });
  return () => axes.map((Render) => Render());
}

const look = BaseSheet({
  position: "relative",
  flex: "1 1 72px",
  minWidth: 0,
  direction: "ltr",
  "&>input": { padding: "0 2px 0 18px", textAlign: "left" },
  "&>span": {
    position: "absolute",
    inset: "0 auto 0 0",
    width: 19,
    color: Theme.Muted,
    fontSize: 10,
    fontWeight: 600,
    lineHeight: Theme.RowHeight,
    textAlign: "center",
    userSelect: "none",
  },
  "&>span:hover,&:focus-within>span": { color: Theme.Accent },
});

// What the compiler must accept and refuse of drags. Nothing here runs.
import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import type { MutableValue } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";

interface IMaterial {
  name: string;
  roughness: number;
}
interface ITexture {
  name: string;
  width: number;
}

declare const material: IMaterial;
declare const texture: ITexture;
declare const map: MutableValue<ITexture | null>;
declare const surface: MutableValue<IMaterial>;
const Material = Utils.CreateDragType<IMaterial>("material", { labelOf: ({ name }) => name });
const Asset = Utils.CreateDragType<IMaterial | ITexture>("asset");
const NameOf = ({ name }: { name: string }) => name;

Utils.Draggable(Material, material);
Utils.Draggable(Asset, texture);
// @ts-expect-error A texture is no material.
Utils.Draggable(Material, texture);
Utils.DropTarget(Material, { onDrop: ([first]) => first.roughness });
// @ts-expect-error An asset may be a texture.
Utils.DropTarget(Asset, { onDrop: ([first]) => first.roughness });

Layout.GridView([material], NameOf, NameOf, { dragType: Asset });
// @ts-expect-error The items are not of the type.
Layout.GridView([texture], NameOf, NameOf, { dragType: Material });
Layout.ListView([texture], NameOf, NameOf, {
  dropType: Material,
  onDrop: ([first], { Target }) => first.roughness + (Target?.width ?? 0),
});

Fields.ObjectField(map, { choices: [texture], dragType: Asset, labelOf: ({ width }) => `${width}` });
Fields.ObjectField(surface, { choices: [material], dragType: Material, required: true });
// @ts-expect-error A material cannot be dropped on it.
Fields.ObjectField(map, { choices: [texture], dragType: Material });
// @ts-expect-error A material is not a choice for it.
Fields.ObjectField(map, { choices: [material] });

Editor.Inspector({ map: null as ITexture | null }, { schema: { map: { choices: [texture], dragType: Asset } } });
// @ts-expect-error A material cannot be dropped on it.
Editor.Inspector({ map: null as ITexture | null }, { schema: { map: { choices: [texture], dragType: Material } } });

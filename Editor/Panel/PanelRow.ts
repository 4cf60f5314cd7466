import { CreateContext, RememberRef, UseContext, type IManipulator } from "../../Runtime";
import { DefineManipulator } from "../../Utils";
import type { IInspectorChange, IProperty } from "../Inspector/Session";
import { SameItems } from "../Objects/Collections";
import { PathTo } from "../Presets/Format";

/** A property field or an inspector, as the panel around it knows it. */
export interface IPanelRow {
  /** What it is called in presets, after the headers of the foldouts around it. */
  readonly name: string;
  readonly element: Element;
  readonly property: IProperty;
  /** The rows in it that the user has edited, by their paths. */
  readonly edited: Map<string, IProperty>;
}

/** What a row tells the panel around it. */
export interface IPanelRows {
  /** Returns a function that takes it out again. */
  Add(row: IPanelRow): () => void;
  /** What is at a path in its value was changed: by the user, an undo or an import. */
  Changed(row: IPanelRow, path: readonly unknown[]): void;
}

export const PanelRowsKey = /*#__PURE__*/ CreateContext<IPanelRows | undefined>("PanelRows", undefined);

type Listener = ((change: IInspectorChange<never>) => unknown) | undefined;

interface IMembership {
  /** A listener that also tells the panel. */
  Hearing(listener: Listener): Listener;
  /** Notes a row that is edited. */
  Editing(property: IProperty): void;
  /** Makes an element one of the panel's rows. */
  Join(name: string, property: IProperty): IManipulator | undefined;
}

/** A state call. Outside a panel, what it gives does nothing. */
export function UsePanelRow(): IMembership {
  const rows = UseContext(PanelRowsKey);
  const own = RememberRef<IPanelRow | undefined>(undefined);
  return {
    Hearing: (listener) => (change) => {
      if (own.Value) rows!.Changed(own.Value, change.Path.slice(own.Value.property.path.length));
      return listener?.(change);
    },
    Editing(property) {
      own.Value?.edited.set(property.path.reduce<string>(PathTo, ""), property);
    },
    Join: (name, property) => rows && Joined(rows, name, property, own),
  };
}

const Joined = /*#__PURE__*/ DefineManipulator<[IPanelRows, string, IProperty, { Value: IPanelRow | undefined }]>(
  (element, latest) => {
    let joined: { name: string; objects: readonly unknown[]; leave: () => void } | undefined;
    const Update = (): void => {
      const [rows, name, { session }, own] = latest();
      const { objects } = session;
      if (joined?.name === name && SameItems(joined.objects, objects)) return;
      joined?.leave();
      own.Value = {
        name,
        element,
        edited: new Map(),
        get property() {
          return latest()[2];
        },
      };
      joined = { name, objects, leave: rows.Add(own.Value) };
    };
    Update();
    return { Update, Dispose: () => joined?.leave() };
  },
);

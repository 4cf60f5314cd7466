import { CreateContext, RememberRef, UseContext, type IManipulator } from "../../Runtime";
import { DefineManipulator } from "../../Utils";
import type { IInspectorChange, IProperty } from "../Inspector/Session";

/** A property field or an inspector, as the panel around it knows it. */
export interface IPanelRow {
  /** What it is called in presets, after the headers of the foldouts around it. */
  readonly name: string;
  readonly element: Element;
  readonly property: IProperty;
}

/** What a row tells the panel around it. */
export interface IPanelRows {
  /** Returns a function that takes it out again. */
  Add(row: IPanelRow): () => void;
  /** Its value was changed: by the user, an undo or an import. */
  Changed(row: IPanelRow): void;
}

export const PanelRowsKey = /*#__PURE__*/ CreateContext<IPanelRows | undefined>("PanelRows", undefined);

type Listener = ((change: IInspectorChange<never>) => unknown) | undefined;

interface IMembership {
  /** A listener that also tells the panel. */
  Hearing(listener: Listener): Listener;
  /** Makes an element one of the panel's rows. */
  Join(name: string, property: IProperty): IManipulator | undefined;
}

/** A state call. Outside a panel, what it gives does nothing. */
export function UsePanelRow(): IMembership {
  const rows = UseContext(PanelRowsKey);
  const own = RememberRef<IPanelRow | undefined>(undefined);
  return {
    Hearing: (listener) => (change) => {
      if (own.Value) rows!.Changed(own.Value);
      return listener?.(change);
    },
    Join: (name, property) => rows && Joined(rows, name, property, own),
  };
}

const Joined = /*#__PURE__*/ DefineManipulator<[IPanelRows, string, IProperty, { Value: IPanelRow | undefined }]>(
  (element, latest) => {
    let joined: { name: string; object: unknown; leave: () => void } | undefined;
    const Update = (): void => {
      const [rows, name, { session }, own] = latest();
      const [object] = session.objects;
      if (joined?.name === name && joined.object === object) return;
      joined?.leave();
      own.Value = {
        name,
        element,
        get property() {
          return latest()[2];
        },
      };
      joined = { name, object, leave: rows.Add(own.Value) };
    };
    Update();
    return { Update, Dispose: () => joined?.leave() };
  },
);

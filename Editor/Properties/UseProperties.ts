import { Cache, UseContext } from "../../Runtime";
import { UseTranslate } from "../../Utils";
import { Undoable } from "../History/Undoable";
import { UseDrawers } from "../Inspector/Drawers";
import { EditAll, PanelHistory, type EditCell, type IProperty, type ISession } from "../Inspector/Session";
import { Editing } from "../Objects/Changes";
import { OpenProperty } from "./OpenProperty";
import { Rollback } from "./Rollback";
import type { IProperties, IPropertiesOptions } from "./Types";

/** A state call: an inspector's way to show, edit, copy and paste a property, without its rows, as a table's cells need. */
export function UseProperties<T extends object>(options: IPropertiesOptions<T> = {}): IProperties<T> {
  const { spare, firsts } = Cache(() => ({ spare: new Rollback(), firsts: new WeakMap() }));
  const history = options.history ?? UseContext(PanelHistory) ?? spare;
  const session: ISession = {
    objects: [],
    history,
    drawers: [...(options.drawers ?? []), ...UseDrawers()],
    interval: 0,
    onValueChanged: options.onValueChanged,
    Translate: UseTranslate(),
    firsts,
    isUnbound: true,
  };
  return {
    Open: (object, key, schema, own) => new OpenProperty({ ...session, objects: [object] }, key, schema, own),
    Apply(name, edits, explain) {
      const explained = edits.map(({ parts }, index) => {
        const [property, edit] = parts as [IProperty, EditCell];
        const Write: EditCell = (...args) => {
          try {
            edit(...args);
          } catch (error) {
            throw explain(error, index);
          }
        };
        return [property, Write] as const;
      });
      if (edits.length) EditAll(history, name, explained);
    },
    Step: (name, action) => Editing(() => history.Transaction(name, () => action((target) => history.Record(target)))),
    Shortcuts: options.history && Undoable(options.history),
  };
}

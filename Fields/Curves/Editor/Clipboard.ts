// A whole curve is copied as its JSON, and some keys as a list. Which of the two is pasted decides what a paste does.
import { Batch } from "../../../Runtime";
import { CopyText, PastedText, type IPoint } from "../../../Utils";
import { Attempt } from "../../Base/Properties";
import { Mend } from "../Read";
import { Replaced, WithPasted } from "./Keys";
import { SelectedKeys } from "./Lanes";
import type { Session } from "./Session";

/** JSON has no `Infinity`, but reads a number that is too large as that. */
const ToJson = (data: unknown): string =>
  JSON.stringify(data, (_, value) => (value === Infinity || value === -Infinity ? `${value}` : value)).replace(
    /(?<=Slope":)"(-?)Infinity"/g,
    (_, sign) => `${sign}1e999`,
  );

export function CopyCurve({ Lane: { keys, before, after } }: Session): void {
  CopyText(ToJson({ keys, before, after }));
}

/** Copies the selected keys of the current curve. With none selected, or all, that is the curve. */
export function Copy(session: Session): void {
  const keys = SelectedKeys(session.Lane);
  if (keys.length && keys.length < session.Lane.keys.length) CopyText(ToJson(keys));
  else CopyCurve(session);
}

/** A curve takes the place of the current one. Keys go to the time of a point, or else to that of the cursor. */
export function Paste(session: Session, text: string, point: IPoint | undefined): void {
  const { Field, View } = session;
  const data: unknown = Attempt(() => JSON.parse(text));
  const isList = Array.isArray(data) && data.length > 0;
  const curve = Mend(isList ? { keys: data } : (data ?? text), Field.Translate);
  if (curve.problem) return Field.Refuse(Field.Translate("Nothing was pasted. {reason}", { reason: curve.problem }));
  session.Edit(() => {
    const { Lane } = session;
    const { keys, before = Lane.before && "clamp", after = Lane.after && "clamp" } = curve;
    if (!isList) return session.With(Replaced(Lane, { keys, before, after }), true);
    const time = point
      ? View.time.Round(View.time.NumberAt(point.X), session.IsSnapping)
      : Lane.keys[Lane.cursor]?.time;
    return session.With(WithPasted(Lane, keys, time ?? keys[0]!.time), true);
  });
}

/** Pastes for a menu, which has to ask the browser for the text. */
export async function AskAndPaste(session: Session, point: IPoint | undefined): Promise<void> {
  const { Field } = session;
  const { Generation } = Field;
  const text = await PastedText().catch(() => undefined);
  // While the browser asked, the field may have been given another source.
  if (Generation !== Field.Generation || !session.Plot) return;
  if (text === undefined)
    Field.Refuse(Field.Translate("The browser keeps the clipboard from this page. Paste by keyboard."));
  else Batch(() => Paste(session, text, point));
}

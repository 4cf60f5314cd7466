import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Cell } from "../Base/Row";
import type { FieldSource, IField, IFieldOptions } from "../Base/Types";
import { CreateNumberBox, WholeOf, type INumberOptions } from "./NumberBox";
import { WholeRange } from "./Range";

export interface INumberFieldOptions extends IFieldOptions<number>, INumberOptions {}

/** A box for a number. It takes arithmetic, steps by arrow keys, and scrubs when its label is dragged. */
export const FloatField = /*#__PURE__*/ DefineField("FloatField", SetUp);

/** As `FloatField`, for whole numbers. */
export function IntField(source: FieldSource<number>, options: INumberFieldOptions = {}): IComponent {
  return IntBody(source, WholeRange(options));
}

const IntBody = /*#__PURE__*/ DefineField("IntField", SetUp);

function SetUp(field: IField<number, INumberFieldOptions>): () => IComponent {
  const box = CreateNumberBox(field, WholeOf(field));
  return () => field.Row(Cell(box.Render()), box.Scrub);
}

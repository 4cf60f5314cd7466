import { TextDecoder, TextEncoder } from "node:util";
import { MessageChannel } from "node:worker_threads";
import { DataDocument } from "../../../Samples/DataEditor/Document/DataDocument";
import type { IChoices } from "../../../Samples/DataEditor/Document/Format";
import { Read } from "../../../Samples/DataEditor/Document/Read";
import type { Cell } from "../../../Samples/DataEditor/Document/Row";

// jsdom has none of them.
Object.assign(globalThis, { TextDecoder, TextEncoder, MessageChannel });

// Some tests read large files, or show the whole app.
jest.setTimeout(60_000);

export const Open = async (content: string | Buffer, choices?: IChoices): Promise<DataDocument> =>
  new DataDocument("a.csv", await Read(Buffer.from(content), choices));

/** The headings, and then each row. */
export function TableOf({ Reading: { columns }, Rows }: DataDocument): Cell[][] {
  return [columns.map(({ Label }) => Label), ...Rows.Select((row) => columns.map((column) => row.Get(column)))];
}

export const Saved = (document: DataDocument): Buffer => Buffer.from(document.ToBytes());

export function Edit(document: DataDocument, row: number, column: number, value: Cell): void {
  document.Rows.Get(row).Set(document.Reading.columns[column]!, value);
}

export const Utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

/** For text whose only character beyond Latin-1 is the euro sign. */
export const Windows1252 = (text: string): Buffer => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

import { Element } from "../../Common";
import { Monitor } from "../../Fields";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Attributes } from "../../Utils";

/** A row that only says something. */
export const Note = (label: string, text: string, mixed = false): IComponent =>
  Monitor({ value: text }, { label, mixed });

export const Problem = (label: string, message: string): IComponent =>
  Note(label, message)
    .WithStyle({ color: Theme.Error })
    .Manipulate(Attributes({ "data-problem": "" }));

/** Says why there are no rows. */
export const Empty = (text: string): IComponent => Element("div", { class: emptyLook }, text);

const emptyLook = BaseSheet({ color: Theme.Muted, lineHeight: Theme.RowHeight });

import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import type { IComponent } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import * as Styles from "./Styles";

/** A container of our own. Its parts are slots: each takes a child, or a function that runs as a body of its own. */
export const Card = (title: string, content: Utils.Slot, { aside }: { aside?: Utils.Slot } = {}): IComponent =>
  Common.Element(
    "section",
    { class: Styles.Card, "aria-label": title },
    Layout.Flex([Common.Heading(title), Utils.RenderSlot(aside)], { justify: "space-between" }),
    Utils.RenderSlot(content),
  );

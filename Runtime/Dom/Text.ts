import { Hooks } from "../Composition/Hooks";
import type { IKind } from "../Composition/Kind";
import { Insert } from "./Nodes";

export const TextKind: IKind = {
  name: "#text",
  Create(place, container, before) {
    if (Hooks.Claim?.(place, container, before)) return;
    place.dom = container.ownerDocument!.createTextNode(place.shown as string);
    Insert(place.dom, container, before);
  },
  Update(place) {
    place.dom!.nodeValue = place.shown as string;
  },
};

export const HoleKind: IKind = { name: "a hole", Create() {}, Update() {} };

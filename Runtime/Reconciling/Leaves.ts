import { Insert } from "../Dom/Nodes";
import type { IKind } from "../Places/Place";
import { claimNode } from "./Claiming";

export const TextKind: IKind = {
  name: "#text",
  Create(place, container, before) {
    if (claimNode?.(place, container, before)) return;
    place.dom = container.ownerDocument!.createTextNode(place.shown as string);
    Insert(place.dom, container, before);
  },
  Update(place) {
    place.dom!.nodeValue = place.shown as string;
  },
};

export const HoleKind: IKind = { name: "a hole", Create() {}, Update() {} };

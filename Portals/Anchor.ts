import type { IComponent } from "../Runtime";
import { ElementKind, MakeElement, NoProps } from "../Runtime/Seams/Elements";
import { Component, GroupKind, type IKind, type Place } from "../Runtime/Seams/Kinds";
import type { Channel } from "./Channel";
import { ChannelOf, type Link } from "./Link";

type Shown = Component<Channel>;

const group = /*#__PURE__*/ GroupKind("Anchor");
const content = [/*#__PURE__*/ MakeElement(/*#__PURE__*/ ElementKind("div", "Anchor"), NoProps, [])];

const AnchorKind: IKind = {
  name: "Anchor",
  Create(place: Place<Shown>, container, before) {
    group.Create(place, container, before);
    const div = place.first!.dom!;
    place.shown.props.AddTarget(div);
    place.slots = [{ Dispose: () => place.shown.props.RemoveTarget(div) }];
  },
  Update(place: Place<Shown>, old: Shown) {
    if (old.props === place.shown.props) return;
    old.props.RemoveTarget(place.first!.dom!);
    place.shown.props.AddTarget(place.first!.dom!);
  },
};

/** A `div` that shows the content of a link's portals. Of two anchors, the latest does. */
export function Anchor(link: Link): IComponent {
  return new Component(AnchorKind, ChannelOf(link), content);
}

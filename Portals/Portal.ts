import type { Child, IComponent } from "../Runtime";
import {
  ChildrenOf,
  claimNode,
  Component,
  CreateChildren,
  Describe,
  Flag,
  listenerJobs,
  Reconcile,
  RemoveNodes,
  type Description,
  type IKind,
  type Place,
} from "../Runtime/Seams/Kinds";
import { AfterLinks } from "./AfterLinks";
import type { Channel } from "./Channel";
import { ChannelOf, type Link } from "./Link";

type Shown = Component<Channel, Description[]>;

const PortalKind: IKind = {
  name: "Portal",
  Create(place: Place<Shown>, container) {
    place.shown.props.Join(place, container.ownerDocument!);
    place.slots = [
      {
        Dispose() {
          place.shown.props.Leave(place);
          // After the pass, since the clean-ups of the bodies around it have yet to run.
          listenerJobs.push(() => RemoveNodes(ChildrenOf(place), place));
        },
      },
    ];
    // The anchor may come later in the tree, and it holds the nodes that hydration is to adopt.
    if (claimNode && !place.shown.props.target) {
      AfterLinks(() => {
        if (!(place.flags & Flag.Destroyed)) Reconcile(place, place.shown.content);
      });
    } else {
      CreateChildren(place, place.shown.content, place.dom!, null);
    }
  },
  Update(place: Place<Shown>, old: Shown) {
    if (old.props !== place.shown.props) {
      old.props.Leave(place);
      place.shown.props.Join(place, place.dom!.ownerDocument!);
    }
    Reconcile(place, place.shown.content);
  },
  End: (place: Place<Shown>) => place.shown.props.NodeAfter(place),
};

/** Shows content at a link's anchor. It keeps the context of this place, and its state when the anchor moves or goes. */
export function Portal(content: Child, link: Link): IComponent {
  return new Component(PortalKind, ChannelOf(link), [Describe(content)]);
}

// The content must be mounted to say whether it shows anything, and the wrapper must not be until it does. So the
// content has a place of its own, which waits off the page, and is linked in under the wrapper's outlet when needed:
//
//     IfAny ─┬─ parking ··············· content, while it is empty or the wrapper does not show it
//            └─ frame ── wrapper … outlet ── content
import type { Child, IComponent } from "../Runtime";
import { DecorateIfElement } from "../Runtime/Seams/Elements";
import {
  AddPlace,
  Branch,
  Component,
  CountNodes,
  CreateChildren,
  Describe,
  Destroy,
  EachTop,
  EnterBetween,
  Flag,
  GroupKind,
  HostOf,
  Invalidate,
  Join,
  LinkBefore,
  NodeAfter,
  Reconcile,
  type Before,
  type Description,
  type IKind,
  type Place,
} from "../Runtime/Seams/Kinds";
import { motion } from "../Runtime/Seams/Moves";
import { Handover } from "../Runtime/Seams/StateCalls";
import { HearRearranging } from "./Rearranging";
import { RenderSlot, type Slot } from "./Slot";

interface IBranches {
  readonly wrap: (content: IComponent) => Child;
  readonly placeholder: Description;
}

interface IParts {
  readonly parking: Place;
  readonly frame: Place;
  /** What the wrapper gets in place of the content. */
  readonly standIn: Component;
  content?: Place;
  outlet?: Place;
  /** What the frame shows. It is made again only for a new description, or when the content comes or goes. */
  framed?: { shown: Component; isWrapped: boolean; group: Description[] };
}

type Wrapper = Place<Component<IBranches, Description>, IParts>;

/**
 * Shows `wrap(content)` while the content renders any element or text, and `placeholder` while it does not.
 * It follows the content's own renders, and the content keeps its state throughout.
 */
export function IfAny(content: Slot, wrap: (content: IComponent) => Child, placeholder?: Slot): IComponent {
  const branches: IBranches = { wrap, placeholder: Describe(RenderSlot(placeholder)) };
  return new Component(IfAnyKind, branches, Describe(RenderSlot(content)));
}

const PartKind = /*#__PURE__*/ GroupKind("IfAny");
const ContentKind = /*#__PURE__*/ GroupKind("IfAny");

const AddPart = (parent: Place, kind: IKind, owner?: Wrapper): Place =>
  AddPlace(parent, new Component(kind, owner, []));

const IfAnyKind: IKind = {
  name: "IfAny",
  Create(place: Wrapper, container, before) {
    HearRearranging(Recount);
    EnterBetween(place);
    const parking = AddPart(place, PartKind);
    parking.flags |= Flag.Away | Flag.Apart;
    parking.dom = container.ownerDocument!.createDocumentFragment();
    const frame = AddPart(place, PartKind);
    place.state = { parking, frame, standIn: new Component(OutletKind, place, undefined) };
    // A server files results by position, and a client will make the content where it is parked.
    Handover(place)?.Keep(() => {
      Relink(place.state!.content!, parking);
      return undefined;
    });
    CreateChildren(frame, Framed(place, CountNodes(ContentOf(place)) > 0), container, before);
  },
  Update: Render,
  Render,
};

const OutletKind: IKind = {
  name: "the content of IfAny",
  Create(outlet: Place<Component<Wrapper>>, container, before) {
    const owner = outlet.shown.props;
    owner.state!.outlet = outlet;
    outlet.slots = [{ Dispose: () => Invalidate(owner, true) }];
    if (Handover(owner)?.isServer === false) Adopt(owner, container, before);
    Invalidate(owner, true);
  },
  Update() {},
  Identity: ({ props }) => props,
};

/** Whatever changes at the top of some content may have filled or emptied it. */
function Recount(parent: Place): void {
  for (let place = parent; !place.dom; place = place.parent!) {
    if (place.kind === ContentKind) Invalidate((place.shown as Component<Wrapper>).props, true);
  }
}

/** The content's place, up to date. A wrapper that drops its outlet ends the content, as it would any child. */
function ContentOf(place: Wrapper): Place {
  const parts = place.state!;
  const group = [place.shown.content];
  if (parts.content && !(parts.content.flags & Flag.Destroyed)) Reconcile(parts.content, group);
  else {
    parts.content = AddPart(parts.parking, ContentKind, place);
    CreateChildren(parts.content, group, parts.parking.dom!, null);
  }
  return parts.content;
}

function Framed({ shown, state: parts }: Wrapper, isWrapped: boolean): Description[] {
  if (parts!.framed?.shown !== shown || parts!.framed.isWrapped !== isWrapped) {
    const { wrap, placeholder } = shown.props;
    const branch = isWrapped ? Branch(1, wrap, parts!.standIn) : new Component(PartKind, undefined, [placeholder], 0);
    parts!.framed = { shown, isWrapped, group: [branch] };
  }
  return parts!.framed.group;
}

function Render(place: Wrapper): void {
  const parts = place.state!;
  const content = ContentOf(place);
  const isWrapped = CountNodes(content) > 0;
  const { outlet, parking, frame } = parts;
  Send(content, isWrapped && outlet && !(outlet.flags & Flag.Destroyed) ? outlet : parking);
  Reconcile(frame, Framed(place, isWrapped));
}

function Send(content: Place, parent: Place): void {
  if (content.parent === parent) return;
  motion.Rearranging!(parent);
  Relink(content, parent);
  const container = HostOf(parent).dom!;
  const before = NodeAfter(content, container);
  EachTop(content, ({ dom }) => container.insertBefore(dom!, before));
  Redecorate(content);
}

/** In a hydration, the first making of the content only told that there is some. The second takes the server's nodes. */
function Adopt(place: Wrapper, container: Node, before: Before): void {
  const parts = place.state!;
  const { parking } = parts;
  if (!parking.first) return;
  Destroy(parking.first);
  Join(parking, undefined, undefined);
  parking.dom = container.ownerDocument!.createDocumentFragment();
  const content = AddPart(parking, ContentKind, place);
  parts.content = content;
  CreateChildren(content, [place.shown.content], container, before);
  Relink(content, parts.outlet!);
  Redecorate(content);
}

function Relink(content: Place, parent: Place): void {
  Join(content.parent!, undefined, undefined);
  Object.assign(content, { parent });
  LinkBefore(parent, content);
}

/** Other modifiers reach the content under another parent. */
const Redecorate = (content: Place): void => EachTop(content, DecorateIfElement, true);

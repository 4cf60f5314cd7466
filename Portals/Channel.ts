import {
  ChildrenOf,
  EachTop,
  EdgeNode,
  Fail,
  Flag,
  HostChanged,
  hosts,
  listenerJobs,
  OpenHost,
  type Place,
} from "../Runtime/Seams/Kinds";
import {
  Find,
  FocusedNear,
  KeepFocus,
  Lift,
  Lower,
  motion,
  Move,
  NoteFocus,
  QueueCommit,
  Unheard,
} from "../Runtime/Seams/Moves";
import { AfterLinks } from "./AfterLinks";

/** A portal, between those that joined just before and after it. */
interface IMember {
  readonly portal: Place;
  previous?: IMember;
  next?: IMember;
}

/** The inside of a `Link`: which portals send content, and where it may go. */
export class Channel {
  /** In the order in which they joined, which is the order of their content. */
  readonly #portals = new Map<Place, IMember>();
  #last: IMember | undefined;
  /** Anchors and the foreign container. The latest gets the content. */
  readonly #targets: Node[] = [];
  #foreign: Node | null = null;
  content: Node | null = null;
  #isQueued = false;
  #restoreFocus: (() => void) | undefined;

  get target(): Node | undefined {
    return this.#targets.at(-1);
  }

  SetForeign(container: Node | null): void {
    if (container && !container.ownerDocument)
      throw new TypeError("A Link's Container must be an element or shadow root.");
    if (this.#foreign) this.RemoveTarget(this.#foreign);
    this.#foreign = container;
    if (container) this.AddTarget(container);
  }

  SetContent(content: Node | null): void {
    const old = this.content;
    if (old !== content && old?.parentNode && old.parentNode === this.target) old.parentNode.removeChild(old);
    this.content = content;
    this.#Queue();
  }

  AddTarget(target: Node): void {
    this.#targets.push(target);
    this.#Queue();
  }

  RemoveTarget(target: Node): void {
    this.#targets.splice(this.#targets.lastIndexOf(target), 1);
    // The target leaves the page before the content can leave the target, so what that will cost is noted now.
    const focused = FocusedNear(target);
    const hasFocus = focused && focused !== target && target.contains(focused);
    const Restore = NoteFocus(target);
    motion.Moving?.(target);
    this.#Queue();
    // Now, and unheard: the removal would make a field take the loss of focus for the user's doing.
    Unheard(() => {
      // A foreign container stays on the page, with what else it holds.
      if (target !== this.#foreign && this.#isQueued) Lift(target);
      if (hasFocus) focused.blur();
    });
    if (focused && focused !== FocusedNear(focused)) this.#restoreFocus = Restore;
  }

  /** Adds a portal, and brings along any content that it has. */
  Join(portal: Place, document: Document): void {
    const member = { portal, previous: this.#last };
    if (this.#last) this.#last.next = member;
    this.#last = member;
    this.#portals.set(portal, member);
    this.#Send(portal, this.target ?? document.createDocumentFragment());
  }

  Leave(portal: Place): void {
    const member = this.#portals.get(portal);
    if (!member) return;
    const { previous, next } = member;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    this.#portals.delete(portal);
    hosts.delete(portal);
    HostChanged(portal);
  }

  /** The node that an empty portal's content belongs ahead of. It looks both ways, so that many fill cheaply. */
  NodeAfter(portal: Place): Node | null {
    let { previous, next }: Partial<IMember> = this.#portals.get(portal) ?? {};
    while (previous || next) {
      const after = next && EdgeNode(next.portal, portal.dom!);
      if (after) return after;
      const before = previous && EdgeNode(previous.portal, portal.dom!, true);
      if (before) return before.nextSibling;
      previous = previous?.previous;
      next = next?.next;
    }
    return null;
  }

  /** Has the content follow the target once the pass is over, so that an anchor that moves costs one move. */
  #Queue(): void {
    if (this.#isQueued || !(this.#portals.size || this.content)) return;
    this.#isQueued = true;
    listenerJobs.push(() => {
      this.#isQueued = false;
      this.#Follow();
    });
  }

  #Follow(isLastTry?: boolean): void {
    const { target, content } = this;
    if (content && (content.parentNode ?? undefined) !== target) {
      const MoveContent = (): void => {
        Lift(content);
        if (target) target.appendChild(content);
        else content.parentNode!.removeChild(content);
      };
      KeepFocus(content, MoveContent, this.#restoreFocus);
    }
    // Once one portal has moved, those after it move too, and so all stay in order.
    let isMoving = false;
    for (const portal of this.#portals.keys()) {
      isMoving ||= portal.dom !== target;
      // With no target, content waits off the page, and keeps its state.
      if (isMoving) this.#Send(portal, target ?? portal.dom!.ownerDocument!.createDocumentFragment(), isLastTry);
    }
    // What was lifted opens again, though there may be nothing left to move.
    Unheard(Lower);
    this.#restoreFocus = undefined;
  }

  #Send(portal: Place, target: Node, isLastTry?: boolean): void {
    const children = ChildrenOf(portal);
    let isInside = false;
    for (const child of children) EachTop(child, ({ dom }) => (isInside ||= dom!.contains(target)));
    if (isInside) {
      if (isLastTry)
        return Fail(portal, new Error("An Anchor is inside the content of its own link. Move it outside."));
      // The target may yet leave in this update. Until then the content waits off the page.
      target = target.ownerDocument!.createDocumentFragment();
      AfterLinks(() => this.#Follow(true));
    }

    const from = portal.dom;
    OpenHost(portal, target);
    if (from) KeepFocus(from, () => children.forEach((child) => Move(child, target, null)), this.#restoreFocus);
    // An anchor has the style rules of its own root.
    if (target === this.#foreign) hosts.add(portal);
    else hosts.delete(portal);
    HostChanged(portal);
    if (from && from.ownerDocument !== target.ownerDocument) Settle(portal);
  }
}

/** Content that has come to another document tells its manipulators, and the shadow roots in it need their rules again. */
function Settle(portal: Place): void {
  Find(portal, (place) => {
    if (place.flags & Flag.Element && place.slots) QueueCommit(place);
  });
  hosts.forEach(HostChanged);
}

import { Batch } from "../Runtime";
import { Channel } from "./Channel";

const channels = /*#__PURE__*/ new WeakMap<Link, Channel>();

export function ChannelOf(link: Link): Channel {
  const channel = channels.get(link);
  if (channel) return channel;
  throw new TypeError("A Portal or Anchor needs a Link. Make one with new Link(), and keep it between renders.");
}

/** Joins portals to the place where their content shows: the latest `Anchor`, or a foreign element. */
export class Link {
  constructor(container?: Element | ShadowRoot | null) {
    const channel = new Channel();
    channels.set(this, channel);
    if (container) channel.SetForeign(container);
  }

  /** Where content shows now. Set it to send content to a foreign element, and to `null` to take that back. */
  get Container(): Element | ShadowRoot | null {
    return (ChannelOf(this).target as Element | undefined) ?? null;
  }

  set Container(container: Element | ShadowRoot | null | undefined) {
    Batch(() => ChannelOf(this).SetForeign(container ?? null));
  }

  /** A foreign node to show in the anchor. */
  get Content(): Node | null {
    return ChannelOf(this).content;
  }

  set Content(content: Node | null | undefined) {
    Batch(() => ChannelOf(this).SetContent(content ?? null));
  }
}

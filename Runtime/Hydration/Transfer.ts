// What passes from a server's render to the client that adopts its HTML. Both know a state call by its position.
import { Component } from "../Descriptions/Component";
import type { Child } from "../Descriptions/Types";
import { Describe, GroupKind } from "../Kinds/Group";
import { Flag } from "../Places/Flags";
import type { IHandover, IKind, Place } from "../Places/Place";

/** What each `Load` of a server's render came to, by its position. It is as fit for JSON as those values are. */
export type LoadResults = Record<string, unknown>;

/** One render on a server, or one hydration. */
export interface ITransfer {
  readonly isServer: boolean;
  readonly idPrefix?: string;
  readonly results?: LoadResults;
  /** On a server that waits: the work under way, and how to read each result once it has settled. */
  readonly waits?: { readonly pending: PromiseLike<unknown>[]; readonly collectors: (() => void)[] };
  /** Set once hydration has finished. From then on the tree is like any other. */
  isOver?: boolean;
}

type TransferPlace = Place<Component<ITransfer>>;

const group = /*#__PURE__*/ GroupKind("the root");

const TransferKind: IKind = {
  name: "the root",
  Create(place: TransferPlace, container, before) {
    place.flags |= Flag.InTransfer;
    if (place.shown.props.isServer) place.flags |= Flag.Server;
    group.Create(place, container, before);
  },
  Update: (place, old) => group.Update(place, old),
  Handover: FindHandover,
};

/** Puts a tree in a transfer. */
export function InTransfer(child: Child, transfer: ITransfer): Component {
  return new Component(TransferKind, transfer, [Describe(child)]);
}

function FindHandover(top: TransferPlace, place: Place): IHandover | undefined {
  const transfer = top.shown.props;
  if (transfer.isOver) return undefined;
  const { isServer, results, waits, idPrefix = "li-s" } = transfer;
  const slot = place.slots?.length ?? 0;
  const Key = (): string => {
    let key = `${slot}`;
    for (let at = place; at !== top; at = at.parent!) key = `${IndexOf(at)}-${key}`;
    return key;
  };
  const key = Key();
  return {
    isServer,
    canWait: !!waits,
    id: `${idPrefix}-${key}`,
    kept: !isServer && results && Object.hasOwn(results, key) ? { value: results[key] } : undefined,
    Wait(promise) {
      waits?.pending.push(promise);
    },
    Keep(read) {
      waits?.collectors.push(() => {
        const kept = !(place.flags & Flag.Destroyed) && read();
        // Siblings may have come and gone meanwhile, and the client sees only how it ended.
        if (kept && results) results[Key()] = kept.value;
      });
    },
  };
}

function IndexOf(place: Place): number {
  let index = 0;
  for (let sibling = place.previous; sibling; sibling = sibling.previous) index++;
  return index;
}

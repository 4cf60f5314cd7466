import { Describe } from "../Components/Children";
import { Component, type Description } from "../Components/Component";
import type { Child } from "../Components/Types";
import { InnerEdge, OpenHost, RemoveNodes } from "../Dom/Nodes";
import { Untracked } from "../Values/Tracking";
import { Destroy } from "./Destroy";
import { ThrowUnhandled, unhandled } from "./Errors";
import { Flag } from "./Flags";
import { Hooks, hosts } from "./Hooks";
import type { IKind } from "./Kind";
import { Place } from "./Place";
import { Reconcile } from "./Reconcile";
import { Batch, Invalidate, listenerJobs, QueueCommit, RenderAlone, rendering } from "./Scheduler";
import { ChildrenOf, RootOf } from "./Tree";

export interface IMountOptions {
  /** Hears the errors that no `Try` takes, and those of event handlers. Without it they are thrown. */
  onError?: (error: unknown) => void;
  /** Shows in errors and the debugger. */
  name?: string;
}

/** A mounted tree. */
export interface IRoot {
  /** Shows another child, keeping state where it matches the last. */
  Update(child: Child): void;
  /** Runs every clean-up and removes the tree's nodes. A second call does nothing. */
  Dispose(): void;
}

/** Appends a child to an element or shadow root of any document, and leaves the container's other children alone. */
export function Mount(child: Child, container: Element | DocumentFragment, options: IMountOptions = {}): IRoot {
  if (!container?.ownerDocument) throw new TypeError(`Mount needs an element or a shadow root, not ${container}.`);
  let content: Description = Describe(child);
  // A root with no nodes holds its position among the container's other children with an empty text node.
  const marker = container.ownerDocument.createTextNode("");
  let end: Node | null = null;

  const Render = (): void => Reconcile(root, [content]);
  const kind: IKind = {
    name: options.name ?? "the root",
    Create: Render,
    Update: Render,
    Render,
    End: () => end,
    Rearranging() {
      const last = InnerEdge(root, container, true);
      if (last) end = last.nextSibling;
      QueueCommit(root);
    },
    Catch(_, error) {
      try {
        options.onError?.(error);
      } catch (thrown) {
        unhandled.push(thrown);
      }
      return !!options.onError;
    },
  };
  const root = new Place(new Component(kind, options, undefined), kind);
  root.slots = [
    {
      Commit() {
        if (InnerEdge(root, container)) marker.remove();
        else if (!marker.parentNode) end = container.insertBefore(marker, end?.parentNode === container ? end : null);
      },
    },
  ];

  const Remove = (): void => {
    if (root.flags & Flag.Destroyed) return;
    Destroy(root);
    RemoveNodes(ChildrenOf(root));
    marker.remove();
    hosts.delete(root);
    Hooks.Host?.(root);
    root.first = root.last = content = undefined;
  };
  // A tree cannot be taken apart in the middle of its own render.
  const Dispose = (): void =>
    Batch(() => void (rendering && RootOf(rendering) === root ? listenerJobs.push(Remove) : Untracked(Remove)));

  try {
    Batch(() => {
      const earlier = unhandled.length;
      OpenHost(root, container);
      hosts.add(root);
      Untracked(() => RenderAlone(root, Render));
      if (unhandled.length > earlier) Untracked(Remove);
      ThrowUnhandled(earlier);
    });
  } catch (error) {
    // Thrown inside the batch, so that it comes out together with any error of the clean-ups.
    Batch(() => {
      Dispose();
      throw error;
    });
  }

  return {
    Dispose,
    Update(next) {
      if (root.flags & Flag.Destroyed) return;
      content = Describe(next);
      Batch(() => Invalidate(root, true));
    },
  };
}

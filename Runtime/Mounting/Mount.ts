import { Development } from "../Basics/Development";
import { Component, type Description } from "../Descriptions/Component";
import type { Child } from "../Descriptions/Types";
import { EdgeNode, Insert, OpenHost, RemoveNodes } from "../Dom/Nodes";
import { Describe } from "../Kinds/Group";
import { Destroy } from "../Places/Destroy";
import { Flag } from "../Places/Flags";
import { HostChanged, hosts } from "../Places/Hosts";
import { NewPlace } from "../Places/NewPlace";
import type { IKind, Place } from "../Places/Place";
import { Invalidate, RenderAlone, rendering } from "../Places/Scheduler";
import { ChildrenOf, RootOf } from "../Places/Tree";
import { Reconcile } from "../Reconciling/Reconcile";
import { Untracked } from "../Values/Tracking";
import { Batch, listenerJobs, ThrowUnhandled, unhandled } from "../Values/Updates";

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

export function CheckContainer(container: Node, call: string): void {
  Development?.Require(container?.ownerDocument, () => `${call} needs an element or a shadow root, not ${container}.`);
}

/** Appends a child to an element or shadow root of any document, and leaves the container's other children alone. */
export function Mount(child: Child, container: Element | DocumentFragment, options: IMountOptions = {}): IRoot {
  CheckContainer(container, "Mount");
  let content: Description = Describe(child);
  // A root with no nodes holds its position among the container's other children with an empty text node.
  const marker = container.ownerDocument.createTextNode("");
  const HoldPosition = (_: Place, end: Node | null): void => {
    if (!EdgeNode(root, container) && !marker.parentNode) Insert(marker, container, end);
  };

  const Render = (): void => Reconcile(root, [content]);
  const kind: IKind = {
    name: options.name ?? "the root",
    Create: Render,
    Update: Render,
    Render,
    Removed: HoldPosition,
    End() {
      listenerJobs.push(() => {
        if (EdgeNode(root, container)) marker.remove();
      });
      return EdgeNode(root, container, true)?.nextSibling ?? (marker.parentNode && marker);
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
  const root = NewPlace(new Component(kind, options, undefined), kind);

  const Remove = (): void => {
    if (root.flags & Flag.Destroyed) return;
    Destroy(root);
    RemoveNodes(ChildrenOf(root), root);
    marker.remove();
    hosts.delete(root);
    HostChanged(root);
    root.first = root.last = content = undefined;
  };
  // A tree cannot be taken apart in the middle of its own render.
  const Dispose = (): void =>
    Batch(() => {
      if (rendering && RootOf(rendering) === root) listenerJobs.push(Remove);
      else Untracked(Remove);
    });

  try {
    Batch(() => {
      const earlier = unhandled.length;
      OpenHost(root, container);
      hosts.add(root);
      Untracked(() => RenderAlone(root, Render));
      HostChanged(root);
      HoldPosition(root, null);
      if (unhandled.length > earlier) Dispose();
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

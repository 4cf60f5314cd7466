import type { Child, IComponent } from "../Runtime";
import type { Slot } from "../Utils";
import { Foldout } from "./Foldout";

/** A foldout that starts open: a heading over some rows of a panel. */
export function Section(header: Slot<[isOpen: boolean]>, ...children: Child[]): IComponent {
  return Foldout(header, children, { initiallyOpen: true });
}

// A mark is an animation that stands still. It needs no style sheet, and leaves the element's own styles alone.
import { Theme } from "../../Runtime/Seams/Elements";

/** How a target stands to a drag: it would take the items somewhere, takes them here, or refuses them here. */
export type DropState = "ready" | "over" | "refused";

const Outline = (line: string): Keyframe => ({ outline: `${line} ${Theme.Accent}`, outlineOffset: "-2px" });

export const OverLook = (): Keyframe => Outline("2px solid");

/** Gives an element an attribute and a look. Returns a function that takes them away. */
export function Mark(element: Element, name: string, value: string, look?: Keyframe): () => void {
  const animation = look && element.animate?.([look, look], { fill: "forwards" });
  animation?.persist();
  element.setAttribute(name, value);
  return () => {
    animation?.cancel();
    element.removeAttribute(name);
  };
}

/** The marks on the targets of one drag. */
export class TargetMarks {
  readonly #shown = new Map<Element, { readonly state: DropState; readonly Remove: () => void }>();

  /** An outline shows `look`, which for a target that refuses here may still be that it is ready. */
  Set(element: Element, state: DropState | undefined, look: DropState | undefined): void {
    const old = this.#shown.get(element);
    if (old?.state === state) return;
    old?.Remove();
    this.#shown.delete(element);
    if (!state) return;
    const outline = look && (look === "over" ? OverLook() : Outline("1px dashed"));
    this.#shown.set(element, { state, Remove: Mark(element, "data-drop-state", state, outline) });
  }

  Clear(): void {
    for (const element of this.#shown.keys()) this.Set(element, undefined, undefined);
  }
}

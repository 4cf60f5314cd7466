// A mark is an animation that stands still. It needs no style sheet, and leaves the element's own styles alone.
import { Theme } from "../../Runtime/Seams/Elements";

/** How a target stands to a drag: it would take the items somewhere, takes them here, or refuses them here. */
export type DropState = "ready" | "over" | "refused";

/** It lies inside the element, which may fill a panel that clips. A field's label leaves no room there. */
export const OutlineOf = (element: Element, state: DropState): Keyframe => ({
  outline: `${state === "over" ? "2px solid" : "1px dashed"} ${Theme.Accent}`,
  outlineOffset: element.hasAttribute("data-field") ? "0" : "-2px",
});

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
    const outline = look && OutlineOf(element, look);
    this.#shown.set(element, { state, Remove: Mark(element, "data-drop-state", state, outline) });
  }

  Clear(): void {
    for (const element of this.#shown.keys()) this.Set(element, undefined, undefined);
  }
}

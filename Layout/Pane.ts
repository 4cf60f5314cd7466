import { Element, type ElementProps } from "../Common";
import { RememberRef, WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { DefineManipulator, type Slot } from "../Utils";
import { UseEagerContent } from "./EagerContent";
import { HasFocus } from "./Focus";
import { Spread } from "./Spread";

export interface IPaneContent {
  readonly children: Child[];
  /** Whether it was given as a function, which runs only once it is shown. */
  readonly isLazy: boolean;
}

export const PaneContent = (slot: Slot): IPaneContent => ({
  children: Spread(slot)(),
  isLazy: typeof slot === "function",
});

/**
 * The content of a foldout or tab: made when first shown, or at once where content is eager, and kept while hidden.
 * `id` with `-label` after it is the id of the button that shows it, which takes the focus of a pane that hides.
 */
export function Pane(isShown: boolean, content: IPaneContent, id: string, props: ElementProps<"div">): IComponent {
  return WithState(
    () => {
      const isMade = RememberRef(false);
      isMade.Value ||= isShown || (!content.isLazy && UseEagerContent());
      return Element(
        "div",
        { ...props, id, "aria-labelledby": `${id}-label`, hidden: !isShown },
        ...(isMade.Value ? content.children : []),
      )
        .WithClasses(look)
        .Manipulate(HandBackFocus());
    },
    { name: "Pane" },
  );
}

const HandBackFocus = /*#__PURE__*/ DefineManipulator((pane) => ({
  Update() {
    if (pane.hidden && HasFocus(pane)) (pane.getRootNode() as Document).getElementById(`${pane.id}-label`)?.focus();
  },
}));

const look = BaseSheet({
  display: "flex",
  flexDirection: "column",
  gap: Theme.Gap,
  minWidth: 0,
  "&>*": { flexShrink: 0 },
  "&[hidden]": { display: "none" },
});

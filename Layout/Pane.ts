import { Element, type ElementProps } from "../Common";
import { RememberRef, WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { DefineManipulator } from "../Utils";
import { HasFocus } from "./Focus";

/**
 * The content of a foldout or tab: made when first shown, and kept while hidden.
 * `id` with `-label` after it is the id of the button that shows it, which takes the focus of a pane that hides.
 */
export function Pane(isShown: boolean, content: Child[], id: string, props: ElementProps<"div">): IComponent {
  return WithState(
    () => {
      const wasShown = RememberRef(false);
      wasShown.Value ||= isShown;
      return Element(
        "div",
        { ...props, id, "aria-labelledby": `${id}-label`, hidden: !isShown },
        ...(wasShown.Value ? content : []),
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

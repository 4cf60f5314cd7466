import { GripIcon } from "../../Common";
import { RememberRef, WithState, type IComponent } from "../../Runtime";
import { BoundsOf, OnDrag, OnKey, SpaceOf, type IDrag } from "../../Utils";
import { Tool } from "./ItemRow";

const Distances: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

/** The handle that moves an item: by a drag, by a click on it and one on the new place, or by Up, Down, Home and End. `move` hears by how many rows. */
export function Grip(label: string, move: (by: number, grip: Element) => void): IComponent {
  const onKey = (event: KeyboardEvent): void => {
    const by = Distances[event.key];
    if (!by || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(by, event.currentTarget as Element);
  };

  const Body = (): IComponent => {
    const marked = RememberRef<Element[]>([]);
    const Unmark = (): void => marked.Value.splice(0).forEach((row) => row.removeAttribute("data-drop"));
    const onMove = (drag: IDrag): void => {
      const { own, target, by } = Aim(drag);
      Unmark();
      marked.Value = [own, target];
      target.setAttribute("data-drop", by < 0 ? "before" : "after");
      own.setAttribute("data-drop", "source");
      target.scrollIntoView({ block: "nearest" });
    };
    const onEnd = (drag: IDrag): void => {
      Unmark();
      if (!drag.IsCancelled) move(Aim(drag).by, drag.Element);
    };
    return Tool(() => {}, GripIcon, label)
      .WithStyle({ cursor: "grab" })
      .Manipulate(OnKey(onKey), OnDrag({ threshold: 3, grip: "button", onStart: onMove, onMove, onEnd }));
  };
  return WithState(Body, { name: "Grip" });
}

/** The row whose place the dragged one would take: the furthest whose middle the pointer has passed. */
function Aim(drag: IDrag): { own: Element; target: Element; by: number } {
  const own = drag.Element.closest("[data-item]")!;
  // The row that adds an item has only its one button.
  const rows = [...own.parentElement!.children].filter((row) => row.matches(":has(>[data-tools]>:nth-child(2))"));
  const { ToLocal } = SpaceOf(own);
  const IsPassed = (row: Element): boolean => {
    const { X, Y, Width, Height } = BoundsOf(row);
    return row !== own && ToLocal({ X: X + Width / 2, Y: Y + Height / 2 }).Y < ToLocal(drag).Y;
  };
  const index = rows.filter(IsPassed).length;
  return { own, target: rows[index]!, by: index - rows.indexOf(own) };
}

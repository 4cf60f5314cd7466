import { WindowFrame, type IFramePlace } from "../../Layout";
import { Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { Surface } from "../../Styling";
import { Consume, DefineManipulator, On, ProvideTranslations } from "../../Utils";
import { RememberStoredJson } from "../Stored/RememberStored";
import type { ComposableWindow } from "./ComposableWindow";
import type { ISeat } from "./Desk";
import type { IWindowOptions } from "./Options";
import { FirstPlacement, IsPlacement, Minimums, Placed, StyleOf, type IPlacement } from "./Placement";

/** A window in its frame, at the place that is stored for it. */
export function Frame(app: ComposableWindow, seat: ISeat, options: IWindowOptions): IComponent {
  const { dismissible = true, resizable = true, colorScheme = "auto", storageKey } = options;
  const first = FirstPlacement(options, seat.index);

  const Body = (): Child => {
    const stored = RememberStoredJson(storageKey ?? `lithium-window/${seat.name}`, first, {
      accepts: IsPlacement,
      storage: storageKey === null ? null : undefined,
    });
    // A drag is stored once, at its end.
    const dragged = Remember<IFramePlace | undefined>(undefined);
    const wasExpanded = RememberRef(false);

    const placement = dragged.Value ? Placed(stored.Value, dragged.Value) : stored.Value;
    wasExpanded.Value ||= !placement.collapsed || !!options.eager;

    const Change = (changes: Partial<IPlacement>): unknown => (stored.Value = { ...stored.Value, ...changes });
    const { side, x, y, width, height } = first;
    return WindowFrame(app.WindowName, wasExpanded.Value && app, {
      ...Minimums(options),
      resizable,
      collapsed: placement.collapsed,
      actions: options.actions,
      onPreview: (place) => (dragged.Value = place),
      onPlace: (place) => Change(Placed(stored.Value, place)),
      onReset: (what) => Change(what === "size" ? { width, height } : { side, x, y }),
      onCollapsedChanged: (collapsed) => Change({ collapsed }),
      onClose: dismissible ? () => app.Close() : undefined,
    })
      .WithClasses(Surface(colorScheme))
      .WithStyle({ ...StyleOf(placement, options), zIndex: seat.level.Value })
      .Manipulate(
        On("pointerdown", seat.Raise, { capture: true }),
        On("focusin", seat.Raise),
        // A click on a link is left to the page, whose router may want it.
        On("click", (event) => (event.target as Element).closest("a[href]") || Consume(event), { capture: true }),
        On("dblclick", Consume, { capture: true }),
        BorrowFocus(!!options.focused),
      );
  };

  const frame = WithState(Body, { name: "Window" });
  const { translations } = options;
  if (!translations) return frame;
  const Translated = (): IComponent => {
    ProvideTranslations(translations);
    return frame;
  };
  return WithState(Translated, { name: "Translations" });
}

/** When the window goes with the focus in it, gives that back to where it came from. */
const BorrowFocus = /*#__PURE__*/ DefineManipulator<[takesFocus: boolean]>((frame, latest, scope) => {
  const Focused = () => (frame.getRootNode() as Document).activeElement as HTMLElement | null;
  let lender = Focused() ?? (frame.ownerDocument.activeElement as HTMLElement | null);
  scope.On(frame, "focusin", ({ relatedTarget }) => {
    if (relatedTarget && !frame.contains(relatedTarget as Node)) lender = relatedTarget as HTMLElement;
  });
  if (latest()[0] && !frame.contains(Focused())) frame.focus({ preventScroll: true });
  return () => {
    if (frame.contains(Focused())) lender?.focus({ preventScroll: true });
  };
});

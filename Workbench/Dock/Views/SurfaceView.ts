import { Element } from "../../../Common";
import { Anchor } from "../../../Portals";
import { Memo, type Child, type IComponent } from "../../../Runtime";
import { DefineManipulator, OnSize, Ref, WhileSeen } from "../../../Utils";
import { FollowIntoFrames } from "../Focus";
import type { DockHandle } from "../Handle";
import { StyleOf } from "../Positions";
import type { Surface } from "../Surface";
import { DockDivider, FloatingFrame } from "./Lines";
import { signLook, surfaceLook } from "./Look";

/** The element of the dock or of a pop-out, with all that lies in it but the panels, which come through its anchor. */
export function SurfaceView(handle: DockHandle, surface: Surface, ...more: Child[]): IComponent {
  const { dock } = handle;
  const { groups, dividers, frames } = dock.Arrangement;
  const lines = dividers
    .filter(({ area }) => dock.SurfaceOf(area) === surface)
    .map(({ key, isInColumn, after }) =>
      DockDivider(dock, surface, key, isInColumn, dock.seats.get(after.selected)!.panel).Id(key),
    );
  const windows = (surface === dock.main ? frames : []).map((frame) =>
    FloatingFrame(
      handle,
      frame,
      groups.filter(({ area }) => area === frame.area),
    ).Id(frame.key),
  );

  const Measure = (width: number, height: number): void => {
    const size = { width: Math.round(width), height: Math.round(height) };
    // A dock that is hidden measures nothing, which says nothing of its room.
    if (!width || !height || (size.width === surface.size.width && size.height === surface.size.height)) return;
    surface.size = size;
    dock.Rearrange();
  };
  return Element(
    "div",
    { class: surfaceLook },
    Anchor(surface.boxes),
    lines,
    windows,
    Sign(surface),
    ...more,
  ).Manipulate(
    Ref(surface.element),
    FollowIntoFrames(dock),
    AtFirst(({ clientWidth, clientHeight }) => Measure(clientWidth, clientHeight)),
    OnSize(({ Width, Height }) => Measure(Width, Height)),
    WhileSeen(() => {}, { interval: 0, onSeenChanged: (isSeen) => (surface.isSeen.Value = isSeen) }),
  );
}

/** So that the dock is right when `Mount` returns, and not only by the next frame. */
const AtFirst = /*#__PURE__*/ DefineManipulator<[(element: HTMLElement) => void]>((element, latest) =>
  latest()[0](element),
);

const Sign = /*#__PURE__*/ Memo(
  ({ sign, size }: Surface) => {
    if (!sign.Value) return null;
    const { box, text, pointer } = sign.Value;
    const Within = (at: number, room: number): number => Math.max(0, Math.min(at, room));
    const style = pointer && {
      insetInlineStart: Within(pointer.X, size.width - 100),
      top: Within(pointer.Y, size.height - 44),
    };
    return Element(
      "div",
      { class: signLook, "aria-hidden": true },
      box && Element("div", { "data-drop-preview": "", style: StyleOf(box) }),
      pointer && Element("span", { style }, text),
    );
  },
  { name: "DockSign" },
);

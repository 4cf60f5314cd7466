// What lies between and around the groups: dividers, and the frames of floating windows.
import { Button, Icon, UndoIcon } from "../../../Common";
import { Divider, WindowFrame, type IFramePlace } from "../../../Layout";
import { Memo, OnDestroy, RememberRef } from "../../../Runtime";
import { Attributes, On, UseTranslate } from "../../../Utils";
import type { IFrameBox, IGroupBox } from "../Data/Arrange";
import { MarkUsed } from "../Focus";
import type { DockHandle } from "../Handle";
import type { DockModel } from "../Model";
import { ClosePanel, PutPanelBack } from "../Moves";
import type { IPanel } from "../Seat";
import type { Surface } from "../Surface";
import { frameLook } from "./Look";

/** A state call: says whether a drag is under way. Its sign covers the panels, whose iframes would take the pointer. */
function UseDragging(dock: DockModel, surface: Surface): (isOn: boolean) => void {
  const isDragging = RememberRef(false);
  const Set = (isOn: boolean): void => {
    if (isOn !== isDragging.Value) surface.sign.Value = isOn ? {} : undefined;
    isDragging.Value = isOn;
  };
  OnDestroy(() => {
    if (isDragging.Value) dock.Reread();
    Set(false);
  });
  return Set;
}

export const DockDivider = /*#__PURE__*/ Memo(
  (dock: DockModel, surface: Surface, key: string, isInColumn: boolean, after: IPanel) => {
    const position = dock.positions.get(key)!;
    const [size, min, max] = [position.size.Value, position.min.Value, position.max.Value];
    const SetDragging = UseDragging(dock, surface);
    const Resize = (to: number): void => {
      const Edit = (): unknown => dock.Arrangement.dividers.find((divider) => divider.key === key)?.Resize(to);
      if (surface.sign.Value) dock.Draft(Edit);
      else dock.Change(Edit);
    };
    const Reset = (): void => {
      const first = dock.Arrange(dock.reader.Initial()).dividers.find((divider) => divider.key === key);
      Resize(Math.max(min, Math.min(first?.size ?? Math.round((min + max) / 2), max)));
    };
    const divider = Divider(size, {
      direction: isInColumn ? "vertical" : "horizontal",
      min,
      max,
      label: UseTranslate()("Resize {name}", { name: after.name }),
      controls: dock.seats.get(after.id)!.paneId,
      onSizeChanged: Resize,
      onReset: Reset,
      onDragStart: () => SetDragging(true),
      onDragEnd(isCancelled) {
        SetDragging(false);
        if (isCancelled) dock.Reread();
        else dock.Change();
      },
    });
    return position.Place(divider);
  },
  { name: "DockDivider" },
);

/** The frame lies over the boxes of its panels, and has a hole for them. */
export const FloatingFrame = /*#__PURE__*/ Memo(
  (handle: DockHandle, { key, least }: IFrameBox, groups: IGroupBox[]) => {
    const { dock } = handle;
    const Translate = UseTranslate();
    const SetDragging = UseDragging(dock, dock.main);
    const ids = groups.flatMap((group) => group.ids);
    const seats = groups.map(({ selected }) => dock.seats.get(selected)!);

    const Put =
      ({ Left, Right, Top, Width, Height }: IFramePlace) =>
      (): void => {
        const area = dock.Arrangement.frames.find((frame) => frame.key === key)?.area;
        if (!area) return;
        const { width, height } = area.box;
        area.box = {
          x: dock.main.IsRightToLeft ? Right : Left,
          y: Top,
          width: Width ?? width,
          height: Height ?? height,
        };
      };
    const Raise = (): void => MarkUsed(dock, ids.includes(dock.used.Value!) ? dock.used.Value! : seats[0]!.id);
    const PutAllBack = (): void => ids.forEach((id) => PutPanelBack(handle, id));
    const CloseAll = (): void => ids.forEach((id) => ClosePanel(handle, id));

    const frame = WindowFrame(seats.map(({ panel }) => panel.name).join(", "), null, {
      minWidth: least.width,
      minHeight: least.height,
      actions: Button(PutAllBack, Icon(UndoIcon), { variant: "ghost", label: Translate("Put back") }),
      onClose: ids.every((id) => dock.seats.get(id)!.panel.closable) ? CloseAll : undefined,
      onPreview(place) {
        SetDragging(!!place);
        if (place) dock.Draft(Put(place));
        else dock.Reread();
      },
      onPlace: (place) => dock.Change(Put(place)),
    });
    return dock.positions
      .get(key)!
      .Place(frame)
      .WithClasses(frameLook)
      .Manipulate(
        Attributes({ "aria-owns": seats.map(({ paneId }) => `${paneId}-box`).join(" ") }),
        On("pointerdown", Raise),
        On("focusin", Raise),
      );
  },
  { name: "DockFrame" },
);

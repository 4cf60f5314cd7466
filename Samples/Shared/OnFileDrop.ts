import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";

/** Hears files being dropped on the element, which has the attribute `data-dropping` while they are over it. */
export const OnFileDrop = Utils.DefineManipulator<[handler: (drop: DataTransfer) => unknown]>(
  (element, latest, scope) => {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      scope.On(element, type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        element.toggleAttribute("data-dropping", type === "dragover");
        // A file field inside may have taken them.
        if (event.defaultPrevented) return;
        event.preventDefault();
        return type === "drop" && latest()[0](event.dataTransfer);
      });
    }
  },
);

/** For an app that has `OnFileDrop`: covers the window while files are over it. */
export const DropCover = Sheet({
  "&[data-dropping]::after": {
    content: '"Drop to open"',
    position: "fixed",
    inset: 8,
    display: "grid",
    placeItems: "center",
    border: `2px dashed ${Theme.Accent}`,
    borderRadius: 8,
    background: `color-mix(in srgb, ${Theme.Selection} 85%, transparent)`,
    fontSize: 18,
    pointerEvents: "none",
  },
});

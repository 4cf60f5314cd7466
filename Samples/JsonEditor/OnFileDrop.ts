import * as Utils from "lithium-ts/Utils";

/** Hears files being dropped on the element, which has the attribute `data-dropping` while they are over it. */
export const OnFileDrop = Utils.DefineManipulator<[handler: (files: File[]) => unknown]>((element, latest, scope) => {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    scope.On(element, type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      element.toggleAttribute("data-dropping", type === "dragover");
      // A file field inside may have taken them.
      if (event.defaultPrevented) return;
      event.preventDefault();
      return type === "drop" && latest()[0]([...event.dataTransfer.files]);
    });
  }
});

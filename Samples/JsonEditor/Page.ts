// What the editor needs from the browser around it.
import * as Utils from "lithium-ts/Utils";

export function Download(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  // A JSON type would make some browsers change the name's extension.
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Nothing tells when the browser has finished with it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Makes the browser ask before the page is closed, while `hasUnsavedWork` says so. */
export const GuardUnload = Utils.DefineManipulator<[hasUnsavedWork: () => boolean]>((_, latest, scope) => {
  scope.On(window, "beforeunload", (event) => latest()[0]() && event.preventDefault());
});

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

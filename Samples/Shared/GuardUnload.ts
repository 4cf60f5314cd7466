import * as Fields from "lithium-ts/Fields";
import * as Utils from "lithium-ts/Utils";

/** Makes the browser ask before the page is closed, while `hasUnsavedWork` says so. */
export const GuardUnload = Utils.DefineManipulator<[hasUnsavedWork: () => boolean]>((_, latest, scope) => {
  scope.On(window, "beforeunload", (event) => {
    // Text that is still being typed is work too.
    Fields.CommitEdits();
    if (latest()[0]()) event.preventDefault();
  });
});

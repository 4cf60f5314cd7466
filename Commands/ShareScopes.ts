import { AfterUpdate, type IManipulator } from "../Runtime";
import { DefinePerDocument, ListenForShortcuts } from "../Utils";
import { holders, HoldersAt, shares, type IShare } from "./InForce";
import { ShortcutsFor } from "./Keys";

/** An element, or a reference that holds one by the time that it is needed. */
type Home = Element | { readonly Value: Element | null | undefined } | null | undefined;

/**
 * For the root of content that is shown in another window or frame. The commands in force at `home`, global ones
 * included, are then in force all over this element's document too, and the palette opens in this element.
 */
export const ShareScopes: (home: Home) => IManipulator = /*#__PURE__*/ DefinePerDocument<[Home]>(
  (element, latest, scope) => {
    const share: IShare = {
      element,
      Home() {
        const [home] = latest();
        return home && "Value" in home ? home.Value : home;
      },
    };
    const target = element.ownerDocument;
    shares.set(target, share);
    const stop = ListenForShortcuts(target.documentElement, scope, (event) => ShortcutsFor(HoldersAt, event), {
      target,
    });
    // By then a reference to the home has been filled.
    const Update = (): void => AfterUpdate(() => holders.forEach((holder) => holder.Rehome()));
    Update();
    return {
      Update,
      Dispose() {
        stop();
        if (shares.get(target) === share) shares.delete(target);
      },
    };
  },
);

import { AfterUpdate, type IManipulator } from "../Runtime";
import { DefineManipulator, ListenForShortcuts } from "../Utils";
import { holders, HoldersAt, shares, type IShare } from "./InForce";
import { ShortcutsFor } from "./Keys";

/** An element, or a reference that holds one by the time that it is needed. */
type Home = Element | { readonly Value: Element | null | undefined } | null | undefined;

/**
 * For the root of content that is shown in another window or frame. The commands in force at `home`, global ones
 * included, are then in force all over this element's document too, and the palette opens in this element.
 */
export const ShareScopes: (home: Home) => IManipulator = /*#__PURE__*/ DefineManipulator<[Home]>(
  (element, latest, scope) => {
    const share: IShare = {
      element,
      Home() {
        const [home] = latest();
        return home && "Value" in home ? home.Value : home;
      },
    };
    let shared: Document | undefined;
    let stop: (() => void) | undefined;
    const Dispose = (): void => {
      stop?.();
      if (shares.get(shared!) === share) shares.delete(shared!);
    };
    const Update = (): void => {
      const target = element.ownerDocument;
      if (shared !== target) {
        Dispose();
        shared = target;
        shares.set(target, share);
        stop = ListenForShortcuts(target.documentElement, scope, (event) => ShortcutsFor(HoldersAt, event), { target });
      }
      // By then a reference to the home has been filled.
      AfterUpdate(() => holders.forEach((holder) => holder.Rehome()));
    };
    Update();
    return { Update, Dispose };
  },
);

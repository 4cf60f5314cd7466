import type { Child } from "../../Runtime";
import { Closest, runningBody } from "../../Runtime/Seams/Debugger";
import { ComposableWindow } from "../Windows/ComposableWindow";
import type { IWindowOptions } from "../Windows/Options";
import { Debugger } from "./Debugger";
import { hidden } from "./Places";

/** The debugger over any page: `new DebuggerWindow().Show()`. */
export class DebuggerWindow extends ComposableWindow {
  readonly WindowName: string = "Debugger";

  Show(options?: IWindowOptions): this {
    return super.Show({ width: 380, height: 600, ...options });
  }

  protected Layout(): Child {
    // Its frame is no part of the app either.
    hidden.add(Closest(runningBody, (place) => !place.parent && place.kind.name === this.WindowName) ?? runningBody!);
    return Debugger().WithStyle({ flex: "1 1 auto", margin: "calc(-1*var(--li-window-padding,8px))" });
  }
}

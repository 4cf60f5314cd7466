import { Link } from "../../../Portals";
import type { ComponentId } from "../../../Runtime";
import type { Size } from "../Data/Arrange";
import { Surface } from "../Surface";
import { MirrorPage } from "./MirrorPage";

let count = 0;

/** A browser window with the look of the page around a dock, and a place for content. */
export class PopOutWindow {
  readonly key = count++;
  readonly content: Link;
  readonly surface: Surface;
  readonly #listening = new AbortController();

  /** Gives `undefined` if the browser refuses. `onLeft` hears the user close or reload the window. */
  static Open(dock: HTMLElement, ids: ComponentId[], size: Size, onLeft: (window: PopOutWindow) => void) {
    const view = dock.ownerDocument.defaultView?.open("", "", `popup,width=${size.width},height=${size.height}`);
    return view && !view.closed ? new PopOutWindow(view, ids, dock, size, onLeft) : undefined;
  }

  private constructor(
    readonly view: Window,
    /** The panels that it holds. */
    public ids: ComponentId[],
    dock: HTMLElement,
    size: Size,
    onLeft: (window: PopOutWindow) => void,
  ) {
    try {
      // A blank page is in quirks mode.
      view.document.write("<!doctype html>");
      view.document.close();
    } catch {
      // A policy of trusted types forbids it. The controls work in either mode.
    }
    const { signal } = this.#listening;
    this.surface = new Surface({ width: size.width, height: size.height });
    this.content = new Link(MirrorPage(dock, view.document, signal));
    // While the page is still there, so that the panels can leave it whole.
    view.addEventListener("pagehide", () => signal.aborted || onLeft(this));
  }

  Close(): void {
    this.#listening.abort();
    this.view.close();
  }
}

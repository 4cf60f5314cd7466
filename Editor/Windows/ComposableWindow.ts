import { Batch, Composable, Mount, MutableValue, Untracked, type IRoot } from "../../Runtime";
import { Desk } from "./Desk";
import { Frame } from "./Frame";
import type { IWindowOptions } from "./Options";

interface IShowing {
  readonly desk: Desk;
  readonly options: IWindowOptions;
  root?: IRoot;
}

/** An app class that `Show()` puts over the page, in a window to move, resize, collapse and close. */
export abstract class ComposableWindow extends Composable {
  /** The window's title: a property, or a getter, which may read tracked values. */
  abstract readonly WindowName: string;

  readonly #showing = new MutableValue<IShowing | undefined>(undefined);

  /** Whether it is shown. Reading it is tracked. */
  get IsOpen(): boolean {
    return !!this.#showing.Value;
  }

  /** Opens the window. One that is open already comes to the front, and keeps its state and its options. */
  Show(options: IWindowOptions = {}): this {
    Batch(() => Untracked(() => (this.#showing.Value ? this.#showing.Value.desk.Raise(this) : this.#Open(options))));
    return this;
  }

  /** Closes the window, which ends the state of its `Layout()`. If it is not open, nothing happens. */
  Close(): void {
    const showing = Untracked(() => this.#showing.Value);
    if (!showing) return;
    Batch(() => {
      this.#showing.Value = undefined;
      showing.root?.Dispose();
      showing.desk.Remove(this);
      showing.options.onClosed?.();
    });
  }

  #Open(options: IWindowOptions): void {
    const name = this.WindowName;
    const container = options.container ?? globalThis.document?.body;
    if (!container)
      throw new Error(`The window "${name}" has no page to show on. Call Show once document.body exists.`);
    const desk = Desk.Of(container);
    const showing: IShowing = { desk, options };
    this.#showing.Value = showing;
    const seat = desk.Add(this, name);
    try {
      showing.root = Mount(Frame(this, seat, options), desk.element, { name, onError: options.onError });
    } catch (error) {
      this.#showing.Value = undefined;
      desk.Remove(this);
      throw error;
    }
    // Its first render may have closed it.
    if (this.#showing.Value !== showing) showing.root.Dispose();
  }
}

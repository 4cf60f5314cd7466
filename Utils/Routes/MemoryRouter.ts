import { ToBase, ToLocation, WithoutBase } from "./Locations";
import { Router } from "./Router";

export interface IMemoryRouterOptions {
  /** As for a `HistoryRouter`, so that a server writes the links that the client will. */
  base?: string;
}

/** Keeps a history of its own: for a request on a server, a test, or a panel in a page whose address is not yours. */
export class MemoryRouter extends Router {
  readonly #entries: string[];
  #index = 0;

  /** `address` is where it starts, with any base, such as the `url` of a Node request. */
  constructor(address = "/", { base = "" }: IMemoryRouterOptions = {}) {
    super(ToBase(base));
    this.#entries = [WithoutBase(ToLocation(address), this.Prefix)];
  }

  protected Read(): string {
    return this.#entries[this.#index]!;
  }

  protected Write(location: string, replace: boolean): void {
    if (!replace) this.#entries.length = ++this.#index;
    this.#entries[this.#index] = location;
  }

  protected Step(delta: number): void {
    if (this.#index + delta in this.#entries) this.#index += delta;
    this.Announce();
  }
}

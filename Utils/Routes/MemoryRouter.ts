import { ToBase, ToLocation, Under } from "./Locations";
import { Router } from "./Router";

export interface IMemoryRouterOptions {
  /** As for a `HistoryRouter`, so that a server writes the links that the client will. */
  base?: string;
}

/** Keeps a history of its own: for a request on a server, a test, or a panel in a page whose address is not yours. */
export class MemoryRouter extends Router {
  readonly #entries: string[];
  readonly #start?: URL;
  #index = 0;

  /** `address` is where it starts, with any base: the `url` of a request, which is a path in Node and whole elsewhere. */
  constructor(address: string | URL = "/", { base = "" }: IMemoryRouterOptions = {}) {
    super(ToBase(base));
    // Node gives the path "//a" as it came, so only a scheme makes an address whole.
    const url = URL.canParse(address) ? new URL(address) : undefined;
    this.#start = url?.pathname[0] === "/" || url?.host ? url : undefined;
    const location = ToLocation(this.#start ? url!.pathname + url!.search + url!.hash : String(address));
    this.#entries = [Under(this.Prefix, location) ?? location];
  }

  protected override Address(): URL | undefined {
    return this.#start && new URL(this.Prefix + this.Read(), this.#start);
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

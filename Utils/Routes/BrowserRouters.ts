import { AddressBar } from "./AddressBar";
import { ToBase, ToLocation, Under } from "./Locations";
import { Router } from "./Router";

export interface IHashRouterOptions {
  /** The window whose address it follows. By default the script's own. */
  window?: Window;
}

export interface IHistoryRouterOptions extends IHashRouterOptions {
  /** The path that the app lies under, such as `"/tools/editor"`. Locations and patterns leave it out. */
  base?: string;
}

/** A router on a window's history. It listens only while something reads it, so it needs no disposing. */
export abstract class BrowserRouter extends Router {
  protected readonly View: Window;
  readonly #bar: AddressBar;

  protected constructor(prefix: string, view: Window | undefined = globalThis.window) {
    super(prefix);
    if (!view) throw new Error("This router needs a window. On a server, use a MemoryRouter.");
    this.View = view;
    this.#bar = new AddressBar(view, () => this.Announce());
  }

  override Href(to: string): string {
    const href = super.Href(to);
    const { baseURI } = this.View.document;
    // A `base` element would send the short form elsewhere.
    const [meant, reached] = [this.Address(), baseURI].map(
      (base) => URL.canParse(href, base) && new URL(href, base).href,
    );
    return meant && meant !== reached ? meant : href;
  }

  protected override Address(): URL {
    return this.#bar.Address;
  }

  protected Write(location: string, replace: boolean): void {
    // Made absolute, since a `base` element would otherwise decide where it leads.
    this.#bar.Write(new URL(this.Prefix + location, this.Address()), replace);
  }

  protected Step(delta: number): void {
    this.#bar.Step(delta);
  }

  protected Watch(listener: () => void): () => void {
    const types = ["popstate", "hashchange"];
    for (const type of types) this.View.addEventListener(type, listener);
    return () => types.forEach((type) => this.View.removeEventListener(type, listener));
  }
}

/** Keeps the location after the `#` of the address, which asks nothing of the server. */
export class HashRouter extends BrowserRouter {
  constructor({ window }: IHashRouterOptions = {}) {
    super("#", window);
  }

  protected Read(): string {
    return ToLocation(this.Address().hash.slice(1));
  }

  protected override LocationOf({ href, hash }: URL): string | undefined {
    return href.split("#")[0] === this.Address().href.split("#")[0] ? ToLocation(hash.slice(1)) : undefined;
  }
}

/** Keeps the location in the path of the address. The server must answer each such path with the app. */
export class HistoryRouter extends BrowserRouter {
  constructor({ base = "", window }: IHistoryRouterOptions = {}) {
    super(ToBase(base), window);
  }

  protected Read(): string {
    const { pathname, search, hash } = this.Address();
    const location = ToLocation(pathname + search + hash);
    return Under(this.Prefix, location) ?? location;
  }

  protected override Write(location: string, replace: boolean): void {
    const { protocol, pathname } = this.Address();
    // HTML lets no other page change its path, and only a file its query.
    const isSameFile = protocol === "file:" && (this.Prefix + location).split(/[?#]/)[0] === pathname;
    if (/^(about|blob|data|file):$/.test(protocol) && !isSameFile) {
      throw new Error(`A page from "${protocol}" cannot change its path. Use a HashRouter or a MemoryRouter.`);
    }
    super.Write(location, replace);
  }
}

import { ToBase, ToLocation, WithoutBase } from "./Locations";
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

  protected constructor(prefix: string, view: Window | undefined = globalThis.window) {
    super(prefix);
    if (!view) throw new Error("This router needs a window. On a server, use a MemoryRouter.");
    this.View = view;
  }

  protected Write(location: string, replace: boolean): void {
    const { history, location: address } = this.View;
    // Made absolute, since a `base` element would otherwise decide where it leads.
    const url = new URL(this.Prefix + location, address.href);
    if (replace) history.replaceState(history.state, "", url);
    else history.pushState(null, "", url);
  }

  protected Step(delta: number): void {
    this.View.history.go(delta);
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
    return ToLocation(this.View.location.hash.slice(1));
  }
}

/** Keeps the location in the path of the address. The server must answer each such path with the app. */
export class HistoryRouter extends BrowserRouter {
  constructor({ base = "", window }: IHistoryRouterOptions = {}) {
    super(ToBase(base), window);
  }

  protected Read(): string {
    const { pathname, search, hash } = this.View.location;
    return WithoutBase(ToLocation(pathname + search + hash), this.Prefix);
  }
}

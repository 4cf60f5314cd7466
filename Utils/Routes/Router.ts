import { MutableValue, Track, type Condition, type IMutableValue } from "../../Runtime";
import { Follow, IsAbsolute, Parts, ToLocation, Under } from "./Locations";

export interface IGoOptions {
  /** Takes the place of the present entry of the history, so that Back skips it. */
  replace?: Condition;
}

/** Where the app is. Make a `HashRouter`, `HistoryRouter` or `MemoryRouter`, and give it to `ProvideContext`. */
export abstract class Router implements IMutableValue {
  /** What stands ahead of a location in an address. */
  protected readonly Prefix: string;
  readonly #announced = new MutableValue<string | undefined>(undefined);

  protected constructor(prefix: string) {
    this.Prefix = prefix;
  }

  /** The path, query and fragment, such as `/users/7?tab=posts`. It is tracked, as are `Path` and `Query`. */
  get Location(): string {
    Track(this);
    Track(this.#announced);
    return this.Read();
  }

  /** The path alone, still encoded. */
  get Path(): string {
    return Parts(this.Location).pathname;
  }

  /** A copy of the query. To change it, `Go` to `?${query}`. */
  get Query(): URLSearchParams {
    return Parts(this.Location).searchParams;
  }

  /** The location that an address leads to from here. It may be relative, or a whole address within the app. */
  Resolve(to: string): string {
    return this.#Resolve(to, this.Location);
  }

  /** The `href` of a link to a location, which may be relative. */
  Href(to: string): string {
    return this.Prefix + this.Resolve(to);
  }

  /** Goes to a location, which may be relative. Going to the present one adds nothing to the history. */
  Go(to: string, { replace }: IGoOptions = {}): void {
    const from = this.Read();
    const location = this.#Resolve(to, from);
    this.Write(location, replace || location === from);
    this.Announce();
  }

  Back(): void {
    this.Step(-1);
  }

  Forward(): void {
    this.Step(1);
  }

  Subscribe(listener: () => void): () => void {
    this.Announce();
    const unsubscribe = this.#announced.Subscribe(listener);
    const stop = this.Watch?.(() => this.Announce());
    return () => {
      unsubscribe();
      stop?.();
    };
  }

  /** Tells readers and subscribers, if the location has changed. */
  protected Announce(): void {
    this.#announced.Value = this.Read();
  }

  #Resolve(to: string, from: string): string {
    if (!IsAbsolute(to)) return Follow(to, from);
    const here = this.Address?.();
    const url = here && URL.canParse(to, here) && new URL(to, here);
    const location = url && url.protocol === here.protocol && url.host === here.host && this.LocationOf(url);
    if (location) return location;
    throw new TypeError(`"${to}" leads out of the app. Give a path such as "/users", or use an ordinary link.`);
  }

  /** The location that an address on the app's own site stands for, if it is within the app. */
  protected LocationOf({ pathname, search, hash }: URL): string | undefined {
    return pathname[0] === "/" ? Under(this.Prefix, ToLocation(pathname + search + hash)) : undefined;
  }

  /** The whole present address, for a router that knows its site. */
  protected Address?(): URL | undefined;
  protected abstract Read(): string;
  protected abstract Write(location: string, replace: boolean): void;
  protected abstract Step(delta: number): void;
  /** Calls `listener` when the location may have changed from outside. Returns a function that stops it. */
  protected Watch?(listener: () => void): () => void;
}

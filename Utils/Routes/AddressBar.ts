// Writes to a window's history no faster than browsers allow. WebKit throws at the 101st write in 10 seconds (once in
// 30), and past 200 Chromium ignores a write and Firefox throws. What cannot be written yet waits in line.

/** A change of the address, or a step through the history. */
type Change = { readonly url: URL; readonly replace: boolean } | { readonly delta: number };

/** So many replacements are written at once, and then one in each `Interval`, which leaves room for links. */
const Burst = 25;
const Interval = 500;
/** After so many refusals in a row, no limit of any browser is the cause. */
const Patience = 80;

export class AddressBar {
  readonly #view: Window;
  readonly #onChanged: () => void;
  readonly #waiting: Change[] = [];
  /** The window's address when the line was last tried. Any other means that the user or other code has moved on. */
  #seen = "";
  /** When all the writes so far will have been paid for, at one in each `Interval`. */
  #paidAt = 0;
  #refusals = 0;
  #stop?: () => void;

  /** `onChanged` hears that `Address` may have changed with no call. */
  constructor(view: Window, onChanged: () => void) {
    this.#view = view;
    this.#onChanged = onChanged;
  }

  /** The address that the window has, or will have once it has caught up. */
  get Address(): URL {
    const { href } = this.#view.location;
    const last = href === this.#seen ? this.#waiting.findLast((change) => "url" in change) : undefined;
    return last?.url ?? new URL(href);
  }

  Write(url: URL, replace: boolean): void {
    replace ||= url.href === this.Address.href;
    this.#DropStale();
    const last = this.#waiting.at(-1);
    // A replacement takes the place of the write before it, in the line as in the history.
    if (replace && last && "url" in last) this.#waiting.splice(-1, 1, { url, replace: last.replace });
    else this.#waiting.push({ url, replace });
    this.#Drain(!replace);
  }

  Step(delta: number): void {
    this.#DropStale();
    this.#waiting.push({ delta });
    this.#Drain(true);
  }

  #DropStale(): void {
    if (this.#view.location.href !== this.#seen) this.#Clear();
  }

  #Clear(): void {
    this.#waiting.length = this.#refusals = 0;
    this.#stop?.();
  }

  /** Writes what it can. An urgent change takes what waits before it along, whatever that costs. */
  #Drain(isUrgent: boolean): void {
    try {
      const IsDue = (): boolean => isUrgent || this.#paidAt - this.#view.performance.now() < Burst * Interval;
      while (this.#waiting[0] && IsDue() && this.#Try(this.#waiting[0])) {
        this.#waiting.shift();
        this.#refusals = 0;
      }
    } catch (error) {
      this.#Clear();
      throw error;
    }
    this.#seen = this.#view.location.href;
    if (!this.#waiting.length) this.#Clear();
    else if (!this.#stop) this.#Wait();
  }

  #Wait(): void {
    const view = this.#view;
    const Retry = (isUrgent: boolean): void => {
      this.#DropStale();
      if (this.#refusals++ > Patience) this.#Clear();
      this.#Drain(isUrgent);
      this.#onChanged();
    };
    const OnTraversal = (): void => {
      this.#Clear();
      this.#onChanged();
    };
    const OnLeaving = (): void => Retry(true);
    const timer = view.setInterval(() => Retry(false), Interval);
    view.addEventListener("popstate", OnTraversal);
    view.addEventListener("pagehide", OnLeaving);
    this.#stop = () => {
      this.#stop = undefined;
      view.clearInterval(timer);
      view.removeEventListener("popstate", OnTraversal);
      view.removeEventListener("pagehide", OnLeaving);
    };
  }

  /** Answers whether the browser took a change. */
  #Try(change: Change): boolean {
    const { history, location, performance } = this.#view;
    if ("delta" in change) {
      history.go(change.delta);
      return true;
    }
    const { url, replace } = change;
    const before = location.href;
    if (replace && url.href === before) return true;
    try {
      if (replace) history.replaceState(history.state, "", url);
      else history.pushState(null, "", url);
    } catch (error) {
      if ((error as Error).name === "SecurityError") return false;
      throw error;
    }
    if (location.href === before && url.href !== before) return false;
    const now = performance.now();
    this.#paidAt = Math.min(Math.max(this.#paidAt, now), now + Burst * Interval) + Interval;
    return true;
  }
}

import { Observable, OwnSource } from "./Observable";
import { IsMutableValue, SourceOf } from "./Track";
import { Announce, clock, Connect, Detach, Source, Wake, type ILink, type IReader } from "./Tracking";
import { listenerJobs, Notify } from "./Updates";

/** All that a list or dictionary holds. It changes with its structure, and with any element that is a mutable value. */
export class Contents extends Source implements IReader {
  reads: undefined;
  /** What `Count`, `Keys` and `ForEach` read. */
  readonly narrower = new Source();
  /** One link for each time that an element is held. */
  readonly #held = new Map<unknown, ILink[]>();
  #wokenAt = -1;

  Wake({ source }: ILink): void {
    // A derived element must be computed again, since it may read other values now.
    listenerJobs.push(() => source.Version());
    // A list may hold itself.
    if (this.#wokenAt === clock) return;
    this.#wokenAt = clock;
    this.version = clock;
    Wake(this.last);
  }

  Hold(element: unknown): void {
    if (!IsMutableValue(element)) return;
    const link = Connect(SourceOf(element), this);
    link.source.Version();
    const links = this.#held.get(element);
    if (links) links.push(link);
    else this.#held.set(element, [link]);
  }

  Release(element: unknown): void {
    const links = this.#held.size ? this.#held.get(element) : undefined;
    if (!links) return;
    Detach(links.pop()!);
    if (!links.length) this.#held.delete(element);
  }

  ReleaseAll(): void {
    for (const links of this.#held.values()) links.forEach(Detach);
    this.#held.clear();
  }

  StructureChanged(): void {
    Announce(this.narrower);
    Notify(this);
  }
}

/** The base of lists and dictionaries. */
export abstract class Collection extends Observable {
  /** @internal */
  declare readonly [OwnSource]: Contents;

  constructor() {
    super(new Contents());
  }

  /** Stops following the elements that are mutable values, so that they no longer keep it alive. */
  Dispose(): void {
    this[OwnSource].ReleaseAll();
  }
}

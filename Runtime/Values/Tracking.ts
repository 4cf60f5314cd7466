// Who read what. A change first wakes the readers, which only queue themselves. Each checks later, by comparing
// versions, whether it is really out of date. So no user code runs while the values are half updated.

/** A body, a list on screen, a derived value or a subscription. */
export interface IReader {
  /** What it read in its last run, in order. */
  reads: ILink | undefined;
  /** While set, its sources do not know of it, so they do not keep it alive. */
  isDetached?: boolean;
  /** Set where it only listens, and does not count as having read the value. */
  isPassive?: boolean;
  /** Something that it read may have changed. */
  Wake(link: ILink): void;
}

/** One read. It is in two lists: the reads of its reader, and the readers of its source. */
export interface ILink {
  readonly source: Source;
  /** The question asked of the source, for `Is`. */
  readonly key: unknown;
  readonly reader: IReader;
  /** The source's version at the time. */
  seen: unknown;
  nextRead: ILink | undefined;
  previous: ILink | undefined;
  next: ILink | undefined;
}

/** Counts the changes of all sources. */
export let clock = 0;

/** Something that can be read and can change. */
export class Source {
  version = 0;
  /** Its latest reader. */
  last: ILink | undefined = undefined;
  /** The run that last read it. */
  readIn = 0;
  /** The `turn` in which it last woke its readers. */
  wokenIn = -1;
  /** A narrower way to read the same value, such as `Is` or `Count`. */
  narrower: Source | undefined = undefined;

  Change(): void {
    this.version = ++clock;
  }

  /** Differs from what it was whenever a reader must run again. */
  Version(_key?: unknown): unknown {
    return this.version;
  }

  Last(_key: unknown): ILink | undefined {
    return this.last;
  }

  SetLast(link: ILink | undefined, _key: unknown): void {
    this.last = link;
  }

  IsRead(): boolean {
    let link = this.last;
    while (link?.reader.isPassive) link = link.previous;
    return !!link || !!this.narrower?.IsRead();
  }
}

export let reader: IReader | undefined;
let lastRead: ILink | undefined;
let run = 0;

/** Moves on whenever a reader may have caught up. Until it does, readers that were woken need no second waking. */
let turn = 0;

export const NextTurn = (): number => ++turn;

export function Attach(link: ILink): void {
  turn++;
  const last = link.source.Last(link.key);
  link.previous = last;
  if (last) last.next = link;
  link.source.SetLast(link, link.key);
}

export function Detach(link: ILink): void {
  const { previous, next } = link;
  link.previous = link.next = undefined;
  if (previous) previous.next = next;
  if (next) next.previous = previous;
  else link.source.SetLast(previous, link.key);
}

export function Connect(source: Source, to: IReader, key?: unknown, nextRead?: ILink): ILink {
  const link = { source, key, reader: to, seen: undefined, nextRead, previous: undefined, next: undefined };
  if (!to.isDetached) Attach(link);
  return link;
}

/** Records that the running reader read a source. A run that reads what the last one did allocates nothing. */
export function Read(source: Source, key?: unknown): void {
  if (!reader) return;
  if (key === undefined) {
    if (source.readIn === run) return;
    source.readIn = run;
  }
  let link = lastRead ? lastRead.nextRead : reader.reads;
  if (link?.source !== source || link.key !== key) {
    link = Connect(source, reader, key, link);
    if (lastRead) lastRead.nextRead = link;
    else reader.reads = link;
  }
  lastRead = link;
  link.seen = source.Version(key);
}

/** Forgets the reads that follow `kept`, or all of them. */
export function DropReads(of: IReader, kept?: ILink): void {
  if (!of.isDetached) for (let link = kept ? kept.nextRead : of.reads; link; link = link.nextRead) Detach(link);
  if (kept) kept.nextRead = undefined;
  else of.reads = undefined;
}

/** Runs `action` as a run of a reader. If it throws, the reader also keeps what it had read before. */
export function Observe<TReader extends IReader | undefined, T>(by: TReader, action: (reader: TReader) => T): T {
  const outerReader = reader;
  const outerLastRead = lastRead;
  const outerRun = run;
  reader = by;
  lastRead = undefined;
  run = ++turn;
  try {
    const result = action(by);
    if (by) DropReads(by, lastRead);
    return result;
  } finally {
    reader = outerReader;
    lastRead = outerLastRead;
    run = outerRun;
  }
}

/** Runs `action` and returns its result. What it reads does not count as read. */
export function Untracked<T>(action: () => T): T {
  return reader ? Observe(undefined, () => action()) : action();
}

/** Wakes the list of readers that ends in `link`, oldest first. */
export function Wake(link: ILink | undefined): void {
  while (link?.previous) link = link.previous;
  for (; link; link = link.next) link.reader.Wake(link);
}

/** Records a change of a source, and wakes its readers. */
export function Announce(source: Source): void {
  source.Change();
  if (source.wokenIn === turn) return;
  source.wokenIn = turn;
  Wake(source.last);
}

export function IsStale(of: IReader): boolean {
  turn++;
  let link = of.reads;
  while (link && link.seen === link.source.Version(link.key)) link = link.nextRead;
  return !!link;
}

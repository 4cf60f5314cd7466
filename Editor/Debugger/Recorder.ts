// Notes what the engine does while a debugger is open. It runs in the middle of the app's renders, so it only writes
// to its own tables: it changes no value, and calls none of the app's code.
import { CreateContext } from "../../Runtime";
import {
  clock,
  Closest,
  Flag,
  ObserveWith,
  rendering,
  type Component,
  type Description,
  type ILink,
  type Place,
  type Source,
} from "../../Runtime/Seams/Debugger";
import { FindLosses, type ILoss } from "./Losses";
import { IsBody, Roots, Walk } from "./Places";
import type { Probes } from "./Probes";

/** Why a body ran. */
export interface ICause {
  readonly isFirst: boolean;
  /** Whether it was handed a new description. */
  readonly isHandedDown: boolean;
  /** The positions of the arguments that differed. */
  readonly args: readonly number[];
  /** What it had read that had changed. */
  readonly stale: readonly Source[];
  /** Set if it was made to run whatever it had read: the clock at its run before. */
  readonly forcedSince?: number;
}

interface IRecord {
  renders: number;
  cause?: ICause;
  /** The state that stood here before this component did. */
  inherited?: ILoss;
  /** The latest losses among its children. */
  losses?: readonly ILoss[];
  shown: Description;
  clock: number;
}

/** Each debugger provides its probes. The renders under that context are its own, and go unrecorded. */
export const InDebugger = /*#__PURE__*/ CreateContext<Probes>("Debugger");

const MaxLosses = 5;

let users = 0;
let records = /*#__PURE__*/ new WeakMap<Place, IRecord>();
/** By parent: the losses that its new children stand in for, and the render in which they do. */
let heirs = /*#__PURE__*/ new WeakMap<Place, { during: Place | undefined; losses: Map<Description, ILoss> }>();

export const RecordOf = (place: Place): IRecord | undefined => records.get(place);

/** Records until the function that it returns is called. Debuggers that are open together share one recording. */
export function StartRecording(): () => void {
  if (!users++) {
    ObserveWith({ Rendering, Matched });
    for (const root of Roots()) {
      Walk(root, (place) => {
        if (IsBody(place)) Ensure(place);
        return true;
      });
    }
  }
  return () => {
    if (--users) return;
    ObserveWith(undefined);
    records = new WeakMap();
    heirs = new WeakMap();
  };
}

function Ensure(place: Place): IRecord {
  if (!records.has(place)) records.set(place, { renders: 0, shown: place.shown, clock });
  return records.get(place)!;
}

function IsInDebugger({ provided }: Place): boolean {
  while (provided && provided.key !== InDebugger) provided = provided.outer;
  return !!provided;
}

/** Asking a `Derive` for its version would compute it, so its last known one has to do. */
const IsStale = ({ source, key, seen }: ILink): boolean =>
  seen !== ("compute" in source ? (source as Source).version : source.Version(key));

function Rendering(body: Place): void {
  if (IsInDebugger(body)) return;
  const isFirst = !records.has(body) && !(body.flags & Flag.Sealed);
  const record = Ensure(body);
  const stale = new Set<Source>();
  for (let link = body.reads; link; link = link.nextRead) if (IsStale(link)) stale.add(link.source);
  const [old, now] = [record.shown, body.shown].map((shown) => (shown as Component).props);
  const args: number[] = [];
  if (Array.isArray(old) && Array.isArray(now)) {
    for (let i = 0; i < Math.max(old.length, now.length); i++) if (!Object.is(old[i], now[i])) args.push(i);
  }
  const forcedSince = body.flags & Flag.Forced ? record.clock : undefined;
  record.cause = { isFirst, isHandedDown: rendering !== body, args, stale: [...stale], forcedSince };
  record.renders++;
  record.shown = body.shown;
  record.clock = clock;
  if (isFirst) record.inherited = InheritedBy(body);
}

/** Looks up through the places that were made together with a new body, for one that replaced something. */
function InheritedBy(body: Place): ILoss | undefined {
  for (let place = body; place.parent && place !== rendering; place = place.parent) {
    if (place !== body && IsBody(place)) {
      const record = records.get(place);
      return record?.cause?.isFirst ? record.inherited : undefined;
    }
    const found = heirs.get(place.parent);
    const loss = found?.during === rendering && found?.losses.get(place.shown);
    if (loss) return loss;
  }
  return undefined;
}

function Matched(parent: Place, old: readonly Place[], next: readonly Description[], sources: Int32Array): void {
  if (IsInDebugger(parent)) return;
  heirs.delete(parent);
  const losses = FindLosses(parent, old, next, sources);
  if (!losses.length) return;
  const replaced = losses.filter(({ heir }) => heir !== undefined);
  heirs.set(parent, { during: rendering, losses: new Map(replaced.map((loss) => [next[loss.heir!], loss])) });

  const record = Ensure(Closest(parent, (place) => IsBody(place) || !place.parent)!);
  const TextOf = ({ name, reason }: ILoss): string => JSON.stringify([name, reason]);
  const latest = [...losses.slice(0, MaxLosses), ...(record.losses ?? [])];
  record.losses = [...new Map(latest.map((loss) => [TextOf(loss), loss])).values()].slice(0, MaxLosses);
}

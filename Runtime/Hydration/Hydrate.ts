import type { Child } from "../Components/Types";
import { Development } from "../Composition/Development";
import { Hooks } from "../Composition/Hooks";
import { CheckContainer, Mount, type IMountOptions, type IRoot } from "../Composition/Mount";
import { AfterUpdate, Batch, commitJobs } from "../Composition/Scheduler";
import { Claims } from "./Claims";
import { InTransfer, type ITransfer, type LoadResults } from "./Handover";

export interface IHydrateOptions extends IMountOptions {
  /** What `RenderToStringAsync` collected. Each `Load` starts with its result, and does not load again. */
  results?: LoadResults;
  /** The same as the server was given. */
  idPrefix?: string;
}

/** Those under way. There are several when one batch holds several calls. */
const hydrations = /*#__PURE__*/ new Set<Claims>();

const Claim: NonNullable<typeof Hooks.Claim> = (place, container, before) => {
  for (const claims of hydrations) {
    const props = claims.Claim(place, container, before);
    if (props) return props;
  }
  return undefined;
};

/**
 * As `Mount`, but adopts the HTML that a server wrote into `container` for the same child. It keeps what was typed
 * before it ran, and repairs a mismatch, with a warning in development.
 */
export function Hydrate(child: Child, container: Element | DocumentFragment, options: IHydrateOptions = {}): IRoot {
  CheckContainer(container, "Hydrate");
  const transfer: ITransfer = { isServer: false, results: options.results, idPrefix: options.idPrefix };
  const content = InTransfer(child, transfer);
  const claims = new Claims(container);
  let root: IRoot | undefined;

  // All the passes of the first render are over by the time of its first commit.
  const Finish = (): void => {
    transfer.isOver = true;
    hydrations.delete(claims);
    if (!hydrations.size) Hooks.Claim = undefined;
    if (!root) return;
    claims.Sweep();
    commitJobs.push(() => claims.Compare());
    AfterUpdate(() => {
      Development?.ReportMismatches(claims.mismatches);
      for (const enter of claims.entries) enter();
    });
  };

  try {
    Batch(() => {
      hydrations.add(claims);
      Hooks.Claim = Claim;
      commitJobs.unshift(Finish);
      root = Mount(content, container, options);
    });
  } catch (error) {
    root?.Dispose();
    throw error;
  }
  return { Dispose: root!.Dispose, Update: (next) => root!.Update(InTransfer(next, transfer)) };
}

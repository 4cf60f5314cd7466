import type { Child } from "../Descriptions/Types";
import { CheckContainer, Mount, type IMountOptions, type IRoot } from "../Mounting/Mount";
import { ClaimWith, type ClaimNode } from "../Reconciling/Claiming";
import { Warnings } from "../Reconciling/Warnings";
import { AfterUpdate, Batch, commitJobs } from "../Values/Updates";
import { Claims } from "./Claims";
import { InTransfer, type ITransfer, type LoadResults } from "./Transfer";

export interface IHydrateOptions extends IMountOptions {
  /** What `RenderToStringAsync` collected. Each `Load` starts with its result, and does not load again. */
  results?: LoadResults;
  /** The same as the server was given. */
  idPrefix?: string;
}

/** Those under way. There are several when one batch holds several calls. */
const hydrations = /*#__PURE__*/ new Set<Claims>();

const Claim: ClaimNode = (place, container, before) => {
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
    if (!hydrations.size) ClaimWith(undefined);
    if (!root) return;
    claims.Sweep();
    commitJobs.push(() => claims.Compare());
    AfterUpdate(() => {
      Warnings?.ReportMismatches(claims.mismatches);
      for (const enter of claims.entries) enter();
    });
  };

  try {
    Batch(() => {
      hydrations.add(claims);
      ClaimWith(Claim);
      commitJobs.unshift(Finish);
      root = Mount(content, container, options);
    });
  } catch (error) {
    root?.Dispose();
    throw error;
  }
  return { Dispose: root!.Dispose, Update: (next) => root!.Update(InTransfer(next, transfer)) };
}

// No memoisation: a new render of the root runs every counter.
import { WithState } from "lithium-ts/Runtime";
import { CounterBody, MountPanel } from "./LithiumPanel";

MountPanel((name) => WithState(() => CounterBody(name)));

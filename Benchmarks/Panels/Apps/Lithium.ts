// Memoised counters: a new render of the root skips them.
import { Memo } from "lithium-ts/Runtime";
import { CounterBody, MountPanel } from "./LithiumPanel";

MountPanel(Memo(CounterBody));

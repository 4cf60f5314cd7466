import type { Place } from "./Place";

/** Every live root, and every portal that shows its content in a foreign element. */
export const hosts = /*#__PURE__*/ new Set<Place>();

let equip: ((host: Place) => void) | undefined;

/** Has `action` run for each host, now and whenever it comes, goes or may have moved. Styling uses it for its rules. */
export function EquipHosts(action: (host: Place) => void): void {
  equip = action;
  hosts.forEach(action);
}

/** Says that a host has come or gone, or may be in another document or shadow root. */
export function HostChanged(host: Place): void {
  equip?.(host);
}

// What the jsdom tests share. Importing it also registers the hooks that clean up after each test.
export { Markup, WatchMoves, FewestMoves } from "./Dom";
export { InProduction } from "./Production";
export { Fire, NewContainer, Settle, Show, Stateful, Thrown, Warnings, type IShown } from "./Show";

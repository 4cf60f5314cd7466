import { UseContext, type Child, type IComponent } from "../../Runtime";
import { BodyKind, Branch, Component, type Place } from "../../Runtime/Seams/Kinds";
import { MatchPath, type RouteParams } from "./Patterns";
import { Router } from "./Router";

/** A body for each pattern, which gets what the pattern captures. */
export type RouteBranches<TPattern extends string> = { [TKey in TPattern]: (params: RouteParams<TKey>) => Child };

const RouteKind = /*#__PURE__*/ BodyKind("Route", {
  Call({ shown: { props: branches } }: Place<Component<RouteBranches<string>>>) {
    const path = UseContext(Router).Path;
    // Every pattern is tried, so that a faulty one is found on the first page, not only on its own.
    const matches = Object.keys(branches).map((pattern) => ({ pattern, params: MatchPath(pattern, path) }));
    const { pattern, params } = matches.find((match) => match.params) ?? {};
    if (!pattern) return null;
    const id = JSON.stringify([pattern, ...Object.values(params!).filter((value) => typeof value === "string")]);
    return Branch(id, branches[pattern]!, params!);
  },
});

/**
 * Shows the body of the first pattern that matches the path of the `Router` in context, or nothing. Another pattern
 * or another `:parameter` discards state. Another query, or another rest under a `*`, keeps it.
 */
export function Route<TPattern extends `/${string}`>(branches: RouteBranches<TPattern>): IComponent {
  return new Component(RouteKind, branches, undefined);
}

import { UseContext, WithState, type Child, type IComponent } from "../../Runtime";
import { ElementKind, MakeElement } from "../../Runtime/Seams/Elements";
import { Describe } from "../../Runtime/Seams/Kinds";
import { Parts, SegmentsOf } from "./Locations";
import { Router, type IGoOptions } from "./Router";

/** An `a` that leads to a location with no page load. While the app is there, it has `aria-current="page"`. */
export function RouteLink(to: string, content: Child, options?: IGoOptions): IComponent {
  const shown = Describe(content);
  const Body = (): IComponent => {
    const router = UseContext(Router);
    const onClick = (event: MouseEvent): void => {
      if (IsForBrowser(event)) return;
      event.preventDefault();
      router.Go(to, options);
    };
    const isCurrent = IsAt(Parts(router.Resolve(to)), Parts(router.Location));
    return MakeElement(AnchorKind, { href: router.Href(to), "aria-current": isCurrent ? "page" : undefined, onClick }, [
      shown,
    ]);
  };
  return WithState(Body, { name: "RouteLink" });
}

const AnchorKind = /*#__PURE__*/ ElementKind("a");

const PathOf = ({ pathname }: URL): string => JSON.stringify(SegmentsOf(pathname));

/** The query counts only as far as the link gives one. */
const IsAt = (target: URL, here: URL): boolean =>
  PathOf(target) === PathOf(here) &&
  [...target.searchParams].every(([name, value]) => here.searchParams.getAll(name).includes(value));

/** A click that asks for a new tab or a download, or that something further in has taken. */
function IsForBrowser(event: MouseEvent): boolean {
  const link = event.currentTarget as HTMLAnchorElement;
  const hasModifier = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return (
    event.defaultPrevented ||
    event.button > 0 ||
    hasModifier ||
    !/^(_self)?$/i.test(link.target) ||
    link.hasAttribute("download")
  );
}

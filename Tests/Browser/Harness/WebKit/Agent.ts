// What runs inside a WebKit page, in place of the debugging protocol that WebDriver lacks. Each function here is sent
// as text, so it uses nothing from outside itself.

/** An uncaught error, or a line on the console. */
export type Report = [kind: "pageerror" | "error" | "warn" | "log", text: string];

export interface IAnswer {
  reports: Report[];
  /** Absent while the call's promise is pending. */
  outcome?: { json?: string; handle?: number; error?: string };
}

export interface IAgent {
  handles: unknown[];
  Start(id: number, call: () => unknown, asHandle: boolean): void;
  Await(id: number, done: (answer: IAnswer) => void): void;
}

function MakeAgent(): IAgent {
  // Tests replace these.
  const [Later, Cancel, { stringify }] = [setTimeout.bind(window), clearTimeout.bind(window), JSON];
  const reports: Report[] = [];
  const handles: unknown[] = [];
  const calls = new Map<number, Promise<IAnswer["outcome"]>>();
  const TextOf = (error: any): string => (error?.stack ? `${error}\n${error.stack}` : String(error));

  addEventListener("error", (event) => reports.push(["pageerror", String(event.error ?? event.message)]));
  addEventListener("unhandledrejection", (event) => reports.push(["pageerror", String(event.reason)]));
  addEventListener("securitypolicyviolation", (event) =>
    reports.push(["pageerror", `Content Security Policy: ${event.violatedDirective} refused ${event.blockedURI}`]),
  );
  for (const kind of ["error", "warn", "log"] as const) {
    console[kind] = (...parts) => void reports.push([kind, parts.map(String).join(" ")]);
  }

  /** JSON, with the values that JSON lacks spelt out. */
  const Encode = (result: unknown): string =>
    stringify([result], (_, value) => {
      if (Object.is(value, -0)) return { $literal: "-0" };
      const isLacking = value === undefined || (typeof value === "number" && !isFinite(value));
      return isLacking ? { $literal: String(value) } : value;
    });

  return {
    handles,
    Start(id, call, asHandle) {
      const Pack = (value: unknown) => (asHandle ? { handle: handles.push(value) - 1 } : { json: Encode(value) });
      const outcome = new Promise((resolve) => resolve(call())).then(Pack).catch((error) => ({ error: TextOf(error) }));
      calls.set(id, outcome);
    },
    // A pending call gives way, as it may be waiting for input that the test has yet to send.
    Await(id, done) {
      const call = calls.get(id) ?? Promise.resolve({ error: "The page was left during the call." });
      let timer = 0;
      const pause = new Promise<undefined>((resolve) => (timer = Later(resolve, 200) as unknown as number));
      void Promise.race([call, pause]).then((outcome) => {
        Cancel(timer);
        if (outcome) calls.delete(id);
        done({ reports: reports.splice(0), ...(outcome && { outcome }) });
      });
    },
  };
}

/** An expression for the page's agent, which makes it on first use. */
export const AgentSource = `(window[Symbol.for("harness")] ??= (${MakeAgent})())`;

/** `querySelectorAll`, with Puppeteer's prefix `pierce/` and its closing `::-p-text(…)`. */
export function QueryAll(root: ParentNode, selector: string): Element[] {
  if (selector.startsWith("pierce/")) {
    const Deep = (parent: ParentNode): Element[] =>
      [...parent.querySelectorAll("*")].flatMap((child) => [
        child,
        ...(child.shadowRoot ? Deep(child.shadowRoot) : []),
      ]);
    return Deep(root).filter((element) => element.matches(selector.slice("pierce/".length)));
  }
  const [, css, text] = /^(.*)::-p-text\((.*)\)$/s.exec(selector) ?? [];
  if (css === undefined) return [...root.querySelectorAll(selector)];
  const Innermost = (element: Element): Element[] => {
    if (!element.textContent.includes(text!)) return [];
    const inner = [...element.children].flatMap(Innermost);
    return inner.length > 0 ? inner : [element];
  };
  return [...new Set([...root.querySelectorAll(css.trim() || "body")].flatMap(Innermost))];
}

/** An element's box in the top window, or null if it has none. To `aim`, it is the visible part of its first box. */
export function BoxOf(element: Element, aim: boolean) {
  const view = element.ownerDocument.defaultView!;
  if (element.getClientRects().length === 0) return null;
  let { left, top, right, bottom } = element.getBoundingClientRect();
  if (aim) {
    const hit = (element.getRootNode() as Document).elementFromPoint((left + right) / 2, (top + bottom) / 2);
    if (!element.contains(hit)) element.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
    ({ left, top, right, bottom } = element.getClientRects()[0]!);
    [left, right] = [Math.max(left, 0), Math.min(right, view.innerWidth)];
    [top, bottom] = [Math.max(top, 0), Math.min(bottom, view.innerHeight)];
  }
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  for (let frame = view.frameElement; frame; frame = frame.ownerDocument.defaultView!.frameElement) {
    box.x += frame.getBoundingClientRect().x + frame.clientLeft;
    box.y += frame.getBoundingClientRect().y + frame.clientTop;
  }
  return box;
}

/** How much of an element is in view, from 0 to 1. */
export const VisibleShare = (element: Element): Promise<number> =>
  new Promise((resolve) => {
    new IntersectionObserver(([entry], observer) => (observer.disconnect(), resolve(entry!.intersectionRatio))).observe(
      element,
    );
  });

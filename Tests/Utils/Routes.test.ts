import { Load } from "lithium-ts/Async";
import { Batch, ProvideContext, WithState, type Child } from "lithium-ts/Runtime";
import { RenderToStringAsync } from "lithium-ts/Server";
import {
  Attributes,
  HashRouter,
  HistoryRouter,
  MatchPath,
  MemoryRouter,
  PathTo,
  Route,
  RouteLink,
  type Router,
} from "lithium-ts/Utils";
import { Fire, Show, Stateful } from "../Support";

const Under = (router: Router, body: () => Child) => WithState(() => (ProvideContext(router), WithState(body)));

afterEach(() => history.replaceState(null, "", "/"));

describe("patterns", () => {
  test.each([
    ["/", "/", {}],
    ["/", "/a", undefined],
    ["/users", "/users/?q=/x#y", {}],
    ["/users", "/Users", undefined],
    ["/users/:id", "/users/a%20b%2Fc", { id: "a b/c" }],
    ["/users/:id", "/users/100%", { id: "100%" }],
    ["/users/:id", "/users/", undefined],
    ["/users/:id", "/users/1/2", undefined],
    ["/users/:id?", "/users", {}],
    ["/café/a.b", "/caf%C3%A9/a.b", {}],
    ["/a.b", "/axb", undefined],
    ["/files/*path", "/files", { path: [] }],
    ["/files/*path", "/files/a%2Fb//c", { path: ["a/b", "c"] }],
    ["/*", "/a/b", {}],
  ])("%s finds in %s the parameters %j", (pattern, path, params) => {
    expect(MatchPath(pattern, path)).toStrictEqual(params);
  });

  test.each(["users", "/:", "/:a/:a", "/*/a", "/:a?/b", "/:a?/:b", "/a?b", "/:a.png", "/*a?", "/.."])(
    "%s is refused",
    (pattern) => {
      expect(() => MatchPath(pattern, "/")).toThrow(`"${pattern}" is no route pattern`);
    },
  );

  test("PathTo encodes, and refuses what would lead elsewhere", () => {
    expect(PathTo("/users/:id/*rest", { id: 0, rest: ["a/b", "?"] })).toBe("/users/0/a%2Fb/%3F");
    expect(() => PathTo("/users/:id", { id: ".." })).toThrow('cannot hold ".."');
    expect(() => PathTo("/users/:id", { id: "" })).toThrow('cannot hold ""');
    expect(() => PathTo("/:constructor", {} as never)).toThrow("needs constructor");
    expect(() => PathTo("/:a?/:b?", { b: "b" })).toThrow("needs a");
  });
});

describe("Route", () => {
  const Pages = () =>
    Route({
      "/users/new": () => "new",
      "/users/:id/*rest": ({ id, rest }) => Stateful([id, ...rest].join(".")),
      "/": () => "home",
    });

  test("shows the first match or nothing, and keeps state only under the same parameters", () => {
    const router = new MemoryRouter();
    const view = Show(Under(router, Pages));
    const texts = ["/", "/users/new", "/users/1", "/users/1/a?q", "/users/2", "/lost"].map(
      (to) => (router.Go(to), view.Text()),
    );
    expect(texts).toEqual(["home", "new", "(1)", "(1>1.a)", "(2)", ""]);
  });

  test("finds a faulty pattern before its page is visited", () => {
    expect(() => Show(Under(new MemoryRouter(), () => Route({ "/": () => "", "/*/a": () => "" })))).toThrow(
      "no route pattern",
    );
  });

  test("two renders on a server each have their own location", async () => {
    const Page = () => [RouteLink("/", "home"), Route({ "/users/:id": ({ id }) => Load(async () => id).Result })];
    const pages = ["/app/users/1", "/app/users/2"].map((url) =>
      RenderToStringAsync(Under(new MemoryRouter(url, { base: "/app" }), Page)),
    );
    expect(await Promise.all(pages)).toEqual(['<a href="/app/">home</a>1', '<a href="/app/">home</a>2']);
  });
});

describe("a router", () => {
  test("goes back and forward, drops what lay ahead, and adds no entry for the same location or a replacement", () => {
    const router = new MemoryRouter("/a");
    const view = Show(Under(router, () => router.Location));
    const steps = [
      () => router.Go("/b"),
      () => router.Go("/b"),
      () => router.Back(),
      () => router.Back(),
      () => router.Forward(),
      () => router.Go("/c", { replace: true }),
      () => router.Back(),
      () => router.Go("/d"),
      () => router.Forward(),
    ];
    expect(steps.map((step) => (step(), view.Text())).join("")).toBe("/b/b/a/a/b/c/a/d/d");
  });

  test("resolves a relative location, and splits path from query", () => {
    const router = new MemoryRouter("/users/1");
    router.Go("2");
    router.Go("?tab=a b#top");
    expect([router.Location, router.Path, router.Query.get("tab")]).toEqual([
      "/users/2?tab=a%20b#top",
      "/users/2",
      "a b",
    ]);
  });

  test.each(["https://example.invalid/", "//example.invalid", " /\t\\example.invalid", "javascript:1"])(
    "refuses to go to %j",
    (to) => {
      expect(() => new MemoryRouter().Go(to)).toThrow("leads out of the app");
    },
  );

  test("tells a subscriber once per batch", () => {
    const [router, listener] = [new MemoryRouter(), jest.fn()];
    router.Subscribe(listener);
    Batch(() => [router.Go("/a"), router.Go("/b")]);
    router.Go("/b");
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("takes its base off whole segments only", () => {
    const At = (address: string) => new MemoryRouter(address, { base: "my app/" }).Location;
    expect(["/my%20app", "/my%20app?q", "/my%20app/a", "/my%20apple"].map(At)).toEqual([
      "/",
      "/?q",
      "/a",
      "/my%20apple",
    ]);
  });

  test("writes the window's hash or path", () => {
    new HistoryRouter({ base: "/app" }).Go("/a?b");
    new HashRouter().Go("/c?d");
    expect(location.href).toBe(`${location.origin}/app/a?b#/c?d`);
  });

  test("listens to the window only while something reads it", () => {
    const [add, remove] = [jest.spyOn(window, "addEventListener"), jest.spyOn(window, "removeEventListener")];
    const router = new HashRouter();
    expect(add).not.toHaveBeenCalled();
    Show(Under(router, () => router.Path)).Dispose();
    expect(add).toHaveBeenCalled();
    expect(remove.mock.calls).toEqual(add.mock.calls);
    for (const spy of [add, remove]) spy.mockRestore();
  });
});

describe("a whole address", () => {
  test.each([
    ["http://localhost:8080/app/users/7?tab=a#top", "/users/7?tab=a#top"],
    [" HTTPS://me@site.invalid/app/a/../b", "/b"],
    ["https://site.invalid", "/"],
    [new URL("https://site.invalid/app"), "/"],
    ["/app/to/http://site.invalid/", "/to/http://site.invalid/"],
  ])("%s starts a MemoryRouter at %s", (address, location) => {
    expect(new MemoryRouter(address, { base: "/app" }).Location).toBe(location);
  });

  test.each([
    ["memory", () => new MemoryRouter(`${location.origin}/app`, { base: "/app" }), "/app/a?b", "/other"],
    ["history", () => new HistoryRouter({ base: "/app" }), "/app/a?b", "/apple"],
    ["hash", () => new HashRouter(), "/#/a?b", "/other#/a"],
  ])("is followed by a %s router only within the app", (_, Make, inside, outside) => {
    const router = Make();
    expect(router.Resolve(`//${location.host}${inside}`)).toBe("/a?b");
    router.Go(location.origin + inside);
    expect(router.Location).toBe("/a?b");
    for (const to of [location.origin + outside, `http://site.invalid${inside}`, `blob:${location.origin}${inside}`]) {
      expect(() => router.Go(to)).toThrow("leads out of the app");
    }
  });

  test("is the href where a base element would mislead a short one", () => {
    const base = document.head.appendChild(Object.assign(document.createElement("base"), { href: "/elsewhere/" }));
    const hrefs = [new HashRouter().Href("/a"), new HistoryRouter().Href("/a")];
    base.remove();
    expect([...hrefs, new HashRouter().Href("/a")]).toEqual([`${location.origin}/#/a`, "/a", "#/a"]);
  });

  test("has its base and its current link, however it is encoded", () => {
    const router = new MemoryRouter("/caf%c3%a9/%7Eme", { base: "/café" });
    const view = Show(Under(router, () => RouteLink("/~me", "me")));
    expect([router.Location, view.Find("a").getAttribute("aria-current")]).toEqual(["/%7Eme", "page"]);
  });

  test("from a file cannot have its path changed, and a HistoryRouter says what to use", () => {
    const window = { location: new URL("file:///tools/index.html") } as unknown as Window;
    expect(() => new HistoryRouter({ window }).Go("/a")).toThrow("Use a HashRouter");
  });
});

describe.each(["throws", "ignores"])("in a browser that %s past 100 writes in 30 seconds", (manner) => {
  let writes: { at: number; entry: string }[];
  let refusals: number;
  beforeEach(() => {
    jest.useFakeTimers();
    [writes, refusals] = [[], 0];
    for (const name of ["pushState", "replaceState"] as const) {
      jest.spyOn(history, name).mockImplementation((...args) => {
        if (writes.filter(({ at }) => at > Date.now() - 30_000).length < 100) {
          History.prototype[name].apply(history, args);
          return void writes.push({ at: Date.now(), entry: `${name} ${location.hash}` });
        }
        refusals++;
        if (manner === "throws") throw new DOMException("Too many writes", "SecurityError");
      });
    }
  });
  afterEach(() => {
    jest.restoreAllMocks();
    jest.useRealTimers();
  });

  const Slide = (router: Router, count: number, pause = 0): void => {
    for (let n = 1; n <= count; n++) {
      router.Go(`?n=${n}`, { replace: true });
      expect(router.Query.get("n")).toBe(`${n}`);
      jest.advanceTimersByTime(pause);
    }
  };

  test("a minute's drag of a slider is never refused, and the address catches up", () => {
    Slide(new HashRouter(), 1200, 50);
    jest.advanceTimersByTime(1000);
    expect([location.hash, refusals, jest.getTimerCount()]).toEqual(["#/?n=1200", 0, 0]);
  });

  test("a link after many replacements is written at once, behind the last of them", () => {
    const router = new HashRouter();
    Slide(router, 300);
    router.Go("/next");
    expect(writes.slice(-2).map(({ entry }) => entry)).toEqual(["replaceState #/?n=300", "pushState #/next"]);
  });

  test("entries that are refused are written later, in order", () => {
    const router = new HashRouter();
    const pages = Array.from({ length: 120 }, (_, n) => `/${n}`);
    for (const page of pages) router.Go(page);
    expect([router.Location, location.hash]).toEqual(["/119", "#/99"]);
    jest.advanceTimersByTime(60_000);
    expect(writes.map(({ entry }) => entry)).toEqual(pages.map((page) => `pushState #${page}`));
  });

  test("an address that the user enters meanwhile wins over one that waits", () => {
    const router = new HashRouter();
    Slide(router, 50);
    location.hash = "/typed";
    expect(router.Location).toBe("/typed");
    jest.advanceTimersByTime(5000);
    expect([router.Location, location.hash]).toEqual(["/typed", "#/typed"]);
  });
});

describe("a link", () => {
  test("goes to its location, and is then marked as current", () => {
    const router = new MemoryRouter();
    const view = Show(Under(router, () => ["/a", "/a?tab=1", "/a?tab=2", "/"].map((to) => RouteLink(to, to).Id(to))));
    expect(Fire(view.Find("a[href='/a?tab=1']"), "click").defaultPrevented).toBe(true);
    const current = [...view.container.querySelectorAll("[aria-current=page]")].map((link) => link.textContent);
    expect([router.Location, current]).toEqual(["/a?tab=1", ["/a", "/a?tab=1"]]);
  });

  test("leaves a click for a new tab to the browser", () => {
    const router = new MemoryRouter();
    const view = Show(
      Under(router, () => [
        RouteLink("/a", "a").Id(1),
        RouteLink("/b", "b")
          .Id(2)
          .Manipulate(Attributes({ target: "_blank" })),
      ]),
    );
    // jsdom cannot follow a link.
    view.container.addEventListener("click", (event) => event.preventDefault());
    for (const key of ["ctrlKey", "metaKey", "shiftKey", "altKey"]) Fire(view.Find("a"), "click", { [key]: true });
    Fire(view.Find("[target]"), "click");
    expect(router.Location).toBe("/");
  });
});

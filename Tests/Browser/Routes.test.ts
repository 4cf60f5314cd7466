import type { Page } from "puppeteer-core";
import { OpenPage } from "./Harness";

async function OpenApp(sort: "hash" | "history", suffix?: string): Promise<Page> {
  const page = await OpenPage({ suffix });
  await page.evaluate((isHash) => {
    const { Common, Mount, OnInit, ProvideContext, Utils, WithState } = Lithium;
    const router = isHash ? new Utils.HashRouter() : new Utils.HistoryRouter({ base: location.pathname });
    // It must not decide where a router goes.
    document.head.append(Object.assign(document.createElement("base"), { href: "/elsewhere/" }));
    const App = () => {
      ProvideContext(router);
      return [
        Utils.RouteLink(Utils.PathTo("/users/:name", { name: "é/1" }), "User").WithClasses("user"),
        Utils.RouteLink("/old", "Old").WithClasses("old"),
        Common.Button(() => router.Back(), "Back").WithClasses("back"),
        Common.Button(() => router.Forward(), "Forward").WithClasses("forward"),
        Common.Element(
          "main",
          Utils.Route({
            "/": () => "home",
            "/users/:name": ({ name }) => `user ${name}`,
            "/old": () => void OnInit(() => router.Go("/users/new", { replace: true })),
          }),
        ),
      ];
    };
    Mount(WithState(App), document.body);
  }, sort === "hash");
  return page;
}

const Shows = (page: Page, text: string) =>
  page.waitForFunction((wanted) => document.querySelector("main")?.textContent === wanted, {}, text);

describe.each(["hash", "history"] as const)("over the %s", (sort) => {
  test("a link changes the address with no page load, and back and forward follow", async () => {
    const page = await OpenApp(sort);
    await page.click(".user");
    await Shows(page, "user é/1");
    const address = await page.evaluate(() => location.pathname + location.hash);
    expect(address).toMatch(sort === "hash" ? /^\/page-\d+\/#\/users\/%C3%A9%2F1$/ : /^\/page-\d+\/users\/%C3%A9%2F1$/);
    await page.click(".back");
    await Shows(page, "home");
    await page.click(".forward");
    await Shows(page, "user é/1");
    await page.evaluate(() => history.back());
    await Shows(page, "home");
  });

  test("a page that redirects is skipped by back", async () => {
    const page = await OpenApp(sort);
    await page.focus(".old");
    await page.keyboard.press("Enter");
    await Shows(page, "user new");
    await page.click(".back");
    await Shows(page, "home");
  });
});

test("a hash in the first address, and one entered later, are followed", async () => {
  const page = await OpenApp("hash", "#/users/first");
  await Shows(page, "user first");
  await page.evaluate(() => (location.hash = "users/100%"));
  await Shows(page, "user 100%");
});

test.each(["hash", "history"])("over the %s, the address catches up with 300 replacements", async (sort) => {
  const page = await OpenPage();
  const router = await page.evaluateHandle((isHash) => {
    const { Utils } = Lithium;
    return isHash ? new Utils.HashRouter() : new Utils.HistoryRouter({ base: location.pathname });
  }, sort === "hash");
  const Slide = (to: string) =>
    router.evaluate((router, to) => {
      for (let n = 1; n <= 300; n++) router.Go(`${to}?n=${n}`, { replace: true });
      return router.Location;
    }, to);
  const Reaches = (end: string) => page.waitForFunction((end) => location.href.endsWith(end), {}, end);
  expect(await Slide("/a")).toBe("/a?n=300");
  await Reaches("/a?n=300");
  await Slide("/b");
  expect(await router.evaluate((router) => (router.Go("/c"), location.href))).toMatch(/\/c$/);
  await router.evaluate((router) => router.Back());
  await Reaches("/b?n=300");
});

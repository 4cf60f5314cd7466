import { OpenPage } from "../Harness";

const Values = [
  "red; position: fixed",
  "red } * { position: fixed",
  "red } * { position: fixed } a {",
  '"; position: fixed; content: "',
  "'\n; position: fixed; content: '",
  "url(a'); position: fixed; content: ')",
  '/*"*/; position: fixed; /*"*/',
  "red /*",
  "red\\",
  "(]; position: fixed; [)",
  '"</style><b>"',
  '"><b style="position: fixed',
];

test("a user's text as a style value sets no other property, inline, in a Sheet or in a server's page", async () => {
  const page = await OpenPage();
  const escaped = await page.evaluate((values) => {
    const { Layout, Mount, Server, Styling } = Lithium;
    const ways: Record<string, (value: string) => ReturnType<typeof Layout.Box>> = {
      inline: (value) => Layout.Box().WithStyle({ color: value, "--own": value }),
      Sheet: (value) => Layout.Box().WithClasses(Styling.Sheet({ color: value, "--own": value })),
      nested: (value) => Layout.Box().WithClasses(Styling.Sheet({ "@media all": { "&:empty": { "--own": value } } })),
      Flex: (value) => Layout.Flex([], { gap: value }),
      Grid: (value) => Layout.Grid([], { columns: value, rows: value }),
    };
    const escaped: string[] = [];
    const Check = (what: string, container: HTMLElement) => {
      const elements = [...container.querySelectorAll(":not(style)")];
      const styles = elements.map((element) => getComputedStyle(element));
      if (styles.length !== 1 || styles[0]!.position !== "static" || styles[0]!.zIndex !== "7") escaped.push(what);
    };
    // A rule after the value's own, which an open bracket or comment would swallow.
    let order = 0;
    const Last = () => Styling.Sheet({ zIndex: 7, order: order++ });

    for (const [way, make] of Object.entries(ways)) {
      for (const value of values) {
        let box;
        try {
          box = make(value).WithClasses(Last());
        } catch (error) {
          if (!/cannot go in a Sheet/.test(String(error))) throw error;
          continue;
        }
        const container = document.body.appendChild(document.createElement("div"));
        const root = Mount(box, container);
        Check(`${way}: ${value}`, container);
        root.Dispose();

        const html = Server.RenderToString(box);
        const shadow = container.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
        shadow.innerHTML = `<style>${Server.StylesFor(html)}</style>${html}`;
        Check(`${way}, from a server: ${value}`, shadow);
        container.remove();
      }
    }
    return escaped;
  }, Values);
  expect(escaped).toEqual([]);
});

import { Text } from "lithium-ts/Common";
import { Markup, Show } from "../Support";

test("Text is a span whose content is never markup", () => {
  expect(Markup(Show([Text("<b>"), Text(0)]).container)).toBe('<span>"<b>"</><span>"0"</>');
});

test("new text keeps the span and its text node", () => {
  const view = Show(Text("a"));
  const node = view.Find("span").firstChild;
  view.Update(Text(1));
  expect([node!.isConnected, node!.nodeValue]).toEqual([true, "1"]);
});

import { Element } from "lithium-ts/Common";
import { RenderToString } from "lithium-ts/Server";
import { AnimateChildren, ForEach } from "lithium-ts/Utils";
import { Show } from "../Support";

test("with no Web Animations, as in a user's Jest suite or on a server, changes show at once", () => {
  const List = (ids: string) =>
    Element(
      "p",
      ForEach(ids, String, (id) => Element("i", id)),
    ).Manipulate(AnimateChildren());
  const view = Show(List("ab"));
  view.Update(List("cb"));
  expect([view.Html(), RenderToString(List("a"))]).toEqual(["<p><i>c</i><i>b</i></p>", "<p><i>a</i></p>"]);
});

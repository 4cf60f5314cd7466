import { UnsafeHtml } from "lithium-ts/Common";
import { Show } from "../Support";

test("UnsafeHtml shows markup, and replaces it when it changes", () => {
  const view = Show(UnsafeHtml("<b>a</b>"));
  expect(view.Html()).toBe("<div><b>a</b></div>");
  view.Update(UnsafeHtml("<i>b</i>"));
  expect(view.Html()).toBe("<div><i>b</i></div>");
});

test("the same markup keeps its nodes while modifiers change", () => {
  const view = Show(UnsafeHtml("<b>a</b>"));
  const bold = view.Find("b");
  view.Update(UnsafeHtml("<b>a</b>").WithClasses("x"));
  expect(view.Find(".x > b")).toBe(bold);
});

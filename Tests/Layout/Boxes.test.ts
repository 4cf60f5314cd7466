import { Box, Col, Row } from "lithium-ts/Layout";
import { Show } from "../Support";

test.each([Row, Col, Box])("%p is one div around its children", (Container) => {
  expect(Show(Container("a", ["b"], null)).Html()).toMatch(/^<div[^>]*>ab<\/div>$/);
});

test.each([Row, Col])("%p keeps its own class beside a user's", (Container) => {
  const view = Show(Container());
  const own = view.Find("div").className;
  view.Update(Container().WithClasses("x"));
  expect([...view.Find("div").classList]).toEqual([own, "x"]);
});

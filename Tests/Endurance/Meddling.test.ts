import { Settle, Show } from "../Support";
import { Controls, Open, WithOverlay } from "./Controls";
import { Meddle, Translate } from "./Meddling";
import { Seeds } from "./Random";

test("after outside code has removed, replaced, wrapped or merged our nodes, updates do not throw", () => {
  expect(Seeds(60).flatMap(Meddle)).toEqual([]);
});

test.each(Object.keys(Controls("")))("%s updates and goes after the page was translated", async (name) => {
  const errors: unknown[] = [];
  const { container, Update, Dispose } = Show(Controls("a")[name]!(), { onError: (error) => errors.push(error) });
  if (WithOverlay.test(name)) Open(name, container);
  await Settle();
  Translate(container);
  Update(Controls("b")[name]!());
  Translate(container);
  Dispose();
  expect(errors).toEqual([]);
  expect(container.querySelector(":not(font)")).toBeNull();
});

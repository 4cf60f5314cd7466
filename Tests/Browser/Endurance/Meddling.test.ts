import type * as Meddling from "../../Endurance/Meddling";
import { Seeds } from "../../Endurance/Random";
import { OpenModule } from "./OpenModule";

// A browser moves nodes with `moveBefore`, which refuses more than jsdom's `insertBefore` does.
test("after outside code has removed, replaced, wrapped or merged our nodes, updates do not throw", async () => {
  const [, module] = await OpenModule<typeof Meddling>("../../Endurance/Meddling.ts");
  expect(await module.evaluate(({ Meddle }, seeds) => seeds.flatMap(Meddle), Seeds(200))).toEqual([]);
});

import * as Library from "lithium-ts";
import { CountWork, type IWork } from "../Support/Work";

let small: Record<string, IWork>;
let large: Record<string, IWork>;
beforeAll(() => void ([small, large] = [CountWork(Library, 100), CountWork(Library, 2000)]));

test.each([
  ["value", 1],
  ["Is", 2],
  ["Add", 1],
  ["Swap", 0],
  ["Set with the same item", 1],
  ["Set with a new item", 1],
  ["Insert", 1],
  ["RemoveAt", 0],
  ["Move", 0],
  ["Add and RemoveAt in a batch", 1],
  ["Add while the parent renders", 2],
])("%s takes the same work in a large list as in a small one: %i bodies", (change, bodies) => {
  expect(small[change]!.bodies).toBe(bodies);
  expect(large[change]).toEqual(small[change]);
});

// Only matching every id is sure to find the fewest moves for these.
test.each(["two Swaps in a batch", "RemoveAt and Insert of one item in a batch"])(
  "%s runs no body, and makes the same DOM calls in a large list as in a small one",
  (change) => expect(large[change]).toMatchObject({ bodies: 0, dom: small[change]!.dom }),
);

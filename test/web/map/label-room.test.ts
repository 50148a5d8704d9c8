import { expect, test } from "vitest";
import { withRoom } from "../../../src/web/map/label-room.js";

test("of two stops that collide the earlier keeps its number, and one that lost its own crowds out no other", () => {
  const [first, second, third] = [0, 10, 20].map((x) => ({ x, y: 0, radius: 10 }));
  expect([...withRoom([first, second, third])]).toEqual([first, third]);
  expect([...withRoom([second, first, third])]).toEqual([second]);
});

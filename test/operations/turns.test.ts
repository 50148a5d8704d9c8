import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { Turns } from "../../src/operations/turns.js";

test("work runs two at a time, in the order in which it came, and a failure gives its turn back", async () => {
  const turns = new Turns(2);
  const begun: number[] = [];
  let [running, most] = [0, 0];
  const work = (index: number) =>
    turns.take(async () => {
      begun.push(index);
      most = Math.max(most, ++running);
      await tick();
      running--;
      if (index < 2) throw new Error("failed");
    });

  await Promise.allSettled([0, 1, 2, 3, 4].map(work));
  await work(5);
  expect([begun, most]).toEqual([[0, 1, 2, 3, 4, 5], 2]);
});

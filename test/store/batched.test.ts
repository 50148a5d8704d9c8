import { setImmediate as nextTurn } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { batched } from "../../src/store/batched.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

/** Doubles numbers, when the test lets each batch end. */
function doubler() {
  const batches: { numbers: readonly number[]; end(): void; fail(error: Error): void }[] = [];
  const double = batched(
    (numbers: readonly number[]) =>
      new Promise<number[]>((resolve, fail) => {
        batches.push({ numbers, end: () => resolve(numbers.map((number) => 2 * number)), fail });
      }),
  );
  async function sent() {
    await nextTurn();
    await nextTurn();
    return batches.map(({ numbers }) => numbers);
  }
  return { double, batches, sent };
}

test("a lone question goes at once, and those that come meanwhile go together after it", async () => {
  const { double, batches, sent } = doubler();
  const answers = [double(1)];
  expect(await sent()).toEqual([[1]]);
  for (const number of [2, 3, 2]) {
    answers.push(double(number));
    expect(await sent()).toEqual([[1]]);
  }
  batches[0].end();
  expect(await sent()).toEqual([[1], [2, 3, 2]]);
  batches[1].end();
  expect(await Promise.all(answers)).toEqual([2, 4, 6, 4]);
});

test("a batch that fails takes no later one with it", async () => {
  const { double, batches, sent } = doubler();
  const first = double(1);
  await sent();
  const second = double(2);
  batches[0].fail(new Error("lost"));
  await expect(first).rejects.toThrow("lost");
  await sent();
  batches[1].end();
  expect(await second).toBe(4);
});

test("a batch that never ends is not waited for", async () => {
  const { double, sent } = doubler();
  void double(1);
  await sent();
  void double(2);
  vi.runAllTimers();
  expect(await sent()).toEqual([[1], [2]]);
});

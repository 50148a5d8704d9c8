import { expect, test } from "vitest";
import { dayLevelSoFar } from "../../src/learning/day-level-so-far.js";
import { meanOf } from "../../src/model/outcomes.js";
import { seededRandom } from "../../src/model/random.js";

const prior = { values: [0.5, 1, 2], probabilities: [0.25, 0.5, 0.25] };
const demand = { values: [0, 10, 40], probabilities: [0.2, 0.4, 0.4] };

test("a site that is empty, or whose find fits two levels alike, leaves their odds as they were", () => {
  expect(dayLevelSoFar(prior, [{ demand, value: 0 }]).probabilities).toEqual(
    prior.probabilities.map((chance) => expect.closeTo(chance)),
  );
  // 20 is half of 40, and twice 10.
  const { probabilities } = dayLevelSoFar(prior, [{ demand, value: 20 }]);
  expect(probabilities[0]).toBeCloseTo(probabilities[2], 2);
  expect(probabilities[1]).toBeLessThan(0.2);
});

test("a van that filled up rules out the levels at which the site holds less, and favours none of the others", () => {
  const { values, probabilities } = dayLevelSoFar(prior, [{ demand: 10, value: 7, atLeast: true }]);
  expect(values).toEqual(prior.values);
  expect(probabilities).toEqual([expect.closeTo(0, 1), expect.closeTo(2 / 3, 1), expect.closeTo(1 / 3, 1)]);
});

test.each(prior.values)("thirty finds on a day of level %d show that level, despite a slip of the thumb", (level) => {
  const random = seededRandom(1);
  const samples = Array.from({ length: 200 }, () => 10 + 30 * random());
  const finds = Array.from({ length: 30 }, () => ({ demand: { samples }, value: level * (10 + 30 * random()) }));
  expect(meanOf(dayLevelSoFar(prior, [...finds, { demand: { samples }, value: 25_000 }]))).toBeCloseTo(level, 1);
});

import { expect, test } from "vitest";
import { gainsInWords, gainsOf } from "../../src/model/saving.js";

const WORDS = { seconds: (size) => `${size} s`, share: (size) => `${100 * size}%`, amount: (size) => `${size} kg` };

/** The plan from means takes 1,000 s, and falls 10 short of a quota of 100. */
const planWith = (forecast, stops = [{}]): any => ({
  tours: [{ stops }],
  forecast: { expectedSeconds: 1000, expectedShortfall: 10, ...forecast },
  saving: { meansPlanSeconds: 1000, meansPlanShortfall: 10 },
});

test.each([
  [{ expectedSeconds: 900 }, "saves 100 s (10%)"],
  [{ expectedSeconds: 1250 }, "loses 250 s (25%)"],
  [{ expectedSeconds: 998, expectedShortfall: 10.1 }, "comes out even"],
  [{ expectedSeconds: 500, expectedShortfall: 40 }, "saves 500 s (50%) but brings in 30 kg less"],
  [{ expectedSeconds: 1250, expectedShortfall: 0 }, "loses 250 s (25%) but brings in 10 kg more"],
  [{ expectedSeconds: 900, expectedPriceSeconds: 350 }, "loses 250 s (25%)"],
])("a plan with %j %s", (forecast, words) => {
  expect(gainsInWords(gainsOf(planWith(forecast), 100)!, WORDS)).toBe(words);
});

test.each([
  [19.6, "loses 250 s (25%) but makes 20 more required stops"],
  [-1, "loses 250 s (25%) and makes 1 fewer required stop"],
])("a slower plan with %f more required stops %s", (requiredStops, words) => {
  const plan = planWith({ expectedSeconds: 1250 });
  expect(gainsInWords(gainsOf({ ...plan, saving: { ...plan.saving, requiredStops } }, 100)!, WORDS)).toBe(words);
});

test("an empty plan claims no saving", () => {
  expect(gainsOf(planWith({ expectedSeconds: 0, expectedShortfall: 100 }, []), 100)).toBeUndefined();
});

import { expect, test } from "vitest";
import { savingOver } from "../../src/backtest/saving.js";
import { upTo } from "../support/enumeration.js";

const days = (count, savedOn, shortfall = 0) =>
  upTo(count).map((day) => ({
    quota: 100,
    ours: { seconds: 1000, shortfall },
    theirs: { seconds: 1000 + savedOn(day), shortfall: 0 },
  }));

test.each([
  ["saves", days(10, (day) => 50 + day)],
  ["loses", days(10, (day) => -50 - day)],
  ["even", days(10, (day) => (day % 2 ? 120 : -100))],
  ["unlike", days(10, (day) => 50 + day, 3)],
  ["tooThin", days(9, (day) => 50 + day)],
])("a saving's verdict may be %s", (verdict, matches) => {
  expect(savingOver(matches, false).verdict).toBe(verdict);
});

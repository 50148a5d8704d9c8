import { measure } from "../measure.js";
import { nameOf, problemFrom } from "../problems.js";
import { printHead, printRow } from "../table.js";
import { usualRecipes } from "./quality.js";

/** Both sides know the true distributions, so none of the saving is the forecast's. A backtest measures that part. */
export function savingSection(seed: number): void {
  const note = "What `best` saves, as shares of the day by a plan from means on which every job is done.";
  printHead("The saving, in parts", note, ["problem", "by the order", "by the rule"]);
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const rows = usualRecipes(seed).map((recipe) => {
    const problem = problemFrom(recipe);
    const secondsBy = (method: Parameters<typeof measure>[1]): number =>
      measure(problem, method).forecast.expectedSeconds;
    const [best, withRule] = [secondsBy("best"), secondsBy("means")];
    const withoutRule = problem.goal.kind === "collect" ? withRule : secondsBy("meansWithoutRule");
    const shares = [withRule - best, withoutRule - withRule].map((seconds) => seconds / withoutRule);
    printRow([nameOf(recipe), ...shares.map(percent)]);
    return shares;
  });
  printRow(["mean", ...[0, 1].map((part) => percent(rows.reduce((sum, row) => sum + row[part], 0) / rows.length))]);
}

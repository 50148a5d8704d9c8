import { dateOf, dayOf } from "../learning/calendar.js";
import type { PlanOptions } from "../model/plan-options.js";
import { compareWeeks } from "../weeks/compare-weeks.js";
import { learnedWorld } from "../weeks/learned-world.js";
import { readHistoryFiles } from "./history-files.js";
import { withProgressLine } from "./progress-line.js";
import { todayFor } from "./read-files.js";
import { termsFrom } from "./terms-flags.js";
import { printable } from "./views/table.js";
import { weeksView } from "./views/weeks-view.js";
import type { WeeksFlags } from "./weeks-flags.js";

/** Plays a depot's coming weeks on what its history teaches, and gives what is to be printed. */
export async function simulateWeeks(
  weeks: number,
  flags: WeeksFlags & { json?: boolean },
  options: PlanOptions,
): Promise<string> {
  const { draftOn, observations: history, warnings } = await readHistoryFiles(flags);
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
  const last = history.reduce((latest, { date }) => (date > latest ? date : latest), "");
  const firstDate = flags.date ?? (last ? dateOf(dayOf(last) + 1) : todayFor(flags));
  const depot = { firstDate, terms: termsFrom(flags), fillsUp: flags.fillsUp ?? false, draftOn, history };
  const world = learnedWorld(depot, 7 * weeks, options.seed ?? 1);
  // Each method plans every day of the weeks, so an effort that suits one plan would take many minutes.
  const { effort = "quick" } = options;
  const played = withProgressLine("Playing", (onProgress) =>
    compareWeeks(world, { ...options, effort, weeks, overflowPrices: flags.overflowSecondsPerUnit, onProgress }),
  );
  return flags.json ? JSON.stringify(played, null, 2) : weeksView(draftOn(firstDate).goal, played);
}

import { idleTermWarnings } from "../horizon/idle-terms.js";
import { lookAhead } from "../horizon/look-ahead.js";
import { situationFrom } from "../horizon/situation-from.js";
import { dateOf, dayOf } from "../learning/calendar.js";
import { learn } from "../learning/learn.js";
import { measureOf } from "../learning/learned-problem.js";
import type { Learned } from "../learning/learned.js";
import { InputError } from "../model/input-error.js";
import type { Effort } from "../model/plan-options.js";
import { readHistoryFiles } from "./history-files.js";
import type { HistoryFlags } from "./history-flags.js";
import type { ProblemFile } from "./problem-file.js";
import { todayFor } from "./read-files.js";
import { termsFrom, type TermsFlags } from "./terms-flags.js";

/** A history that ends longer ago than this draws a warning. */
const STALE_AFTER_DAYS = 28;
const NAMED_IN_A_WARNING = 5;

/** Reads the sites and their history, and learns the problem of one day from them. */
export async function problemFromHistory(
  flags: HistoryFlags & TermsFlags & { effort?: Effort; date?: string },
): Promise<ProblemFile> {
  if ((flags.overflowSecondsPerUnit?.length ?? 0) > 1) {
    throw new InputError({
      field: "--overflow-seconds-per-unit",
      message: "must be one price: simulate --weeks tries several",
    });
  }
  const { draftOn, sites, observations, warnings } = await readHistoryFiles(flags);
  const today = todayFor(flags);
  // Once today's finds are in the history, the day to plan is tomorrow.
  const date =
    flags.date ?? (observations.some((row) => row.date === today && !row.reading) ? dateOf(dayOf(today) + 1) : today);
  const draft = draftOn(date);
  const learned = learn({
    sites: draft.sites,
    // That morning's readings are known before the crews set out.
    observations: observations.filter((row) => row.date < date || row.reading),
    sameDay: true,
    measure: measureOf(draft.goal),
    date,
    fillsUp: flags.fillsUp,
  });
  const terms = termsFrom(flags);
  const priced = lookAhead(situationFrom(draft, learned, date, terms), flags.effort);
  warnings.push(...idleTermWarnings(draft.goal, { ...terms, fillsUp: flags.fillsUp }, draft.sites, learned));

  const latest = observations.reduce((last, row) => (row.date < date && row.date > last ? row.date : last), "");
  if (latest === "" && observations.length > 0)
    warnings.push(`The history has nothing before ${date}, so none of it was used.`);
  if (dayOf(date) - dayOf(latest) > STALE_AFTER_DAYS) {
    warnings.push(
      `The history ends on ${latest}, long before ${date}, the day that was planned. --date names another.`,
    );
  }
  const details = new Map(sites.map((site) => [site.id, site]));
  return { problem: priced.problem, details, warnings: [...warnings, ...typoWarnings(learned), ...priced.warnings] };
}

function typoWarnings({ sites }: Learned): string[] {
  const typos = sites.flatMap(({ siteId, basis }) =>
    basis.suspectedTypos.map(({ date, value }) => `${value} at "${siteId}" on ${date}`),
  );
  if (typos.length === 0) return [];
  const more = typos.length > NAMED_IN_A_WARNING ? `, and ${typos.length - NAMED_IN_A_WARNING} more` : "";
  return [
    `Set aside, as far above all else at their sites and perhaps mistyped: ${typos.slice(0, NAMED_IN_A_WARNING).join(", ")}${more}.`,
  ];
}

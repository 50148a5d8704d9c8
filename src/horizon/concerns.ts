import { z } from "zod";
import { dateOf, dayOf } from "../learning/calendar.js";
import { dateSchema, idSchema } from "../model/scalars.js";
import { awaitsFirstEmptying } from "./needs/emptying.js";
import { mustBeDone } from "./needs/job.js";
import type { KnownSite, SiteFacts, Situation } from "./situation.js";
import { Stock } from "./stock.js";
import { DAYS_AHEAD } from "./working-days.js";
import { dayInWords, spanInWords } from "./words.js";

export const concernSchema = z.object({
  siteId: idSchema,
  kind: z.enum(["overdue", "atRisk", "leftUndone", "asked", "due", "mayOverflow"]),
  date: dateSchema.describe("When it was or will be due, may overflow, was asked for, or was left."),
  reason: z.string().describe("The same in plain words."),
});

/** Why a site cannot be left for long. */
export type Concern = z.infer<typeof concernSchema>;

/** The last day on which the site's next emptying, or its job, is on time. */
export function dueDayOf(
  { dueBy, visitEveryDays, lastEmptied }: SiteFacts,
  { problem }: Situation,
): number | undefined {
  if (problem.goal.kind === "complete") return dueBy === undefined ? undefined : dayOf(dueBy);
  return visitEveryDays === undefined || lastEmptied === undefined ? undefined : dayOf(lastEmptied) + visitEveryDays;
}

export function isAskingOn(date: string, { visitOnceFrom, lastVisited = "" }: SiteFacts): boolean {
  return visitOnceFrom !== undefined && visitOnceFrom <= date && lastVisited < visitOnceFrom;
}

/** A site's concerns, the most pressing first. */
export function concernsOf({ site, facts }: KnownSite, situation: Situation): Concern[] {
  const today = dayOf(situation.date);
  const { fill, jobSeen, visitOnceFrom = "" } = facts;
  const concern = (kind: Concern["kind"], day: number, reason: string): Concern[] => [
    { siteId: site.id, kind, date: dateOf(day), reason },
  ];
  const due = dueDayOf(facts, situation) ?? Infinity;
  // A guess at a capacity is good enough to price by, and too poor to alarm anyone with.
  const isSized = fill?.capacitySource !== "guess" || Boolean(situation.terms.overflowSecondsPerUnit);
  const stock = fill && isSized ? new Stock(fill, situation.strengths?.weekendFill) : undefined;
  const full = stock?.mayOverflowBy(today, today + DAYS_AHEAD - 1);
  const isWanted = site.required || mustBeDone(facts) || visitOnceFrom !== "";
  // The run that saw it may yet do it.
  const isInHand =
    jobSeen && situation.plannedStops?.some(({ siteId, date }) => siteId === site.id && date <= jobSeen.date);
  const left = jobSeen && jobSeen.date <= situation.date && isWanted && !isInHand ? dayOf(jobSeen.date) : undefined;
  const isUnrecorded = situation.problem.goal.kind === "collect" && awaitsFirstEmptying(facts);
  const coming = [
    ...(isUnrecorded ? concern("due", today, "no emptying on record") : []),
    ...(due >= today && due < Infinity ? concern("due", due, `due ${dayInWords(due, today, "on")}`) : []),
    ...(full === undefined
      ? []
      : concern(
          "mayOverflow",
          full,
          full === today ? "may be full already" : `may overflow by ${dayInWords(full, today)}`,
        )),
  ];
  return [
    ...(due < today ? concern("overdue", due, `${spanInWords(today - due)} overdue`) : []),
    ...(left === undefined
      ? []
      : concern("leftUndone", left, `seen ${dayInWords(left, today, "on")}, and left undone`)),
    ...(isAskingOn(situation.date, facts) ? concern("asked", dayOf(visitOnceFrom), "a visit was asked for") : []),
    ...coming.sort((one, other) => dayOf(one.date) - dayOf(other.date)),
  ];
}

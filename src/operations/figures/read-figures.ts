import { z } from "zod";
import type { Figures } from "../../model/figures.js";
import { dateSchema } from "../../model/scalars.js";
import { ownFieldNames, ownFieldOf } from "../../model/site-record.js";
import { countDeletedSites } from "../../store/figures/count-deleted-sites.js";
import { sumAmounts, type AmountSum } from "../../store/figures/sum-amounts.js";
import { sumJobs } from "../../store/figures/sum-jobs.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { settleDepotRuns } from "../runs/settle-run.js";
import { readCrewDays } from "./read-crew-days.js";
import { grouped, totalEffort, totalYield } from "./totals.js";

export const periodSchema = z.strictObject({
  from: dateSchema.optional().describe("The first date. Default: the first of the last date's month."),
  to: dateSchema.optional().describe("The last date. Default today."),
});

export type Period = z.infer<typeof periodSchema>;

/** Amounts and jobs come from the history, corrections and files included. Hours, distances and stops come from runs. */
export async function readFigures(context: Context, depotId: string, period: Period): Promise<Figures> {
  const { db } = context;
  const { unit, timeZone } = await readDepotWithoutTravel(db, depotId);
  const { to = localDateOf(context.now(), timeZone), from = `${to.slice(0, 8)}01` } = period;
  const unsettled = await settleDepotRuns(context, depotId);
  const crewDays = await readCrewDays(context, depotId, { from, to });
  const [stored, amounts, jobs, deleted] = await Promise.all([
    findSites(db, depotId),
    sumAmounts(db, depotId, from, to),
    sumJobs(db, depotId, from, to),
    countDeletedSites(db, depotId, from, to),
  ]);

  const sums = [
    ...amounts.map(({ siteId, date, count, total }) => ({ siteId, date, visits: count, amount: total })),
    ...jobs.map(({ siteId, date, count, total }) => ({ siteId, date, jobs: count, jobSeconds: total })),
  ];
  const sumsOf = new Map(grouped(sums, ({ siteId }) => (siteId === null ? [] : [siteId])));
  const sites = stored.map(({ id, name, tags = [], address, notes, contact, fields }) => ({
    ...{ siteId: id, name, tags, address, notes, contact, fields },
    ...totalYield(sumsOf.get(id) ?? []),
  }));
  const days = grouped(sums, ({ date }) => (date === null ? [] : [date]));
  const unmeasured = totalEffort(crewDays.filter(({ metres }) => metres === undefined)).runs;
  return {
    from,
    to,
    unit,
    totals: { ...totalYield(sites), ...totalEffort(crewDays) },
    days: days.map(([date, parts]) => ({ date, ...totalYield(parts) })),
    sites,
    ...groupsOf(sites),
    crews: grouped(crewDays, ({ crewId }) => [crewId]).map(([crewId, own]) => ({ crewId, ...totalEffort(own) })),
    warnings: [...unsettled, ...warningsOf(amounts, deleted, unmeasured)],
  };
}

function groupsOf(sites: Figures["sites"]): Pick<Figures, "tags" | "fields"> {
  const byTag = grouped(sites, ({ tags }): (string | undefined)[] => (tags.length > 0 ? tags : [undefined]));
  return {
    tags: byTag.map(([tag, group]) => ({ tag, sites: group.length, ...totalYield(group) })),
    fields: ownFieldNames(sites).flatMap((field) =>
      grouped(sites, (site) => [ownFieldOf(site, field)]).map(([value, group]) => ({
        field,
        value,
        sites: group.length,
        ...totalYield(group),
      })),
    ),
  };
}

function warningsOf(amounts: readonly AmountSum[], deleted: number, unmeasured: number): string[] {
  const count = (what: "toldTwice" | "unweighed"): number =>
    amounts.reduce((sum, row) => sum + (row.date === null ? row[what] : 0), 0);
  const counts = {
    "Visits that two sources tell of, such as a file and a driver, and that count once": count("toldTwice"),
    "Visits that count as nothing, since they are in percent and their site has no capacity": count("unweighed"),
    "Deleted sites whose visits on these dates are left out": deleted,
    "Runs that are missing from the kilometres, since their driving times came with no distances": unmeasured,
  };
  return Object.entries(counts).flatMap(([words, number]) => (number > 0 ? `${words}: ${number}.` : []));
}

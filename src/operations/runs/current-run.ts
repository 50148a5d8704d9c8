import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { depotSchema } from "../../store/depots/depot.js";
import { findRunSummaries, type StoredSummary } from "../../store/runs/find-run-summaries.js";
import type { Caller } from "../access/authenticate.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { Refusal } from "../refusal.js";

export const currentRunSchema = z.object({
  crewId: idSchema,
  depot: depotSchema.pick({ id: true, name: true }),
  runId: z.uuid().optional().describe("Left out while the crew has had no run."),
});

export type CurrentRun = z.infer<typeof currentRunSchema>;

/** More than a crew is given in advance. */
const RUNS_LOOKED_AT = 30;
/** A run that began longer ago than this is an earlier day's, and one that begins sooner than this is due. */
const [DAY_HOURS, DUE_HOURS] = [16, 3];

/** The run that a standing link opens now. */
export async function readCurrentRun({ driversDb, now }: Context, caller: Caller): Promise<CurrentRun> {
  if (!("depotId" in caller)) throw new Refusal("forbidden", "This needs the token of a crew's standing link.");
  const { depotId, crewId } = caller;
  const { name } = await readDepotWithoutTravel(driversDb, depotId);
  const runs = await findRunSummaries(driversDb, { depotId, crewId, limit: RUNS_LOOKED_AT });
  return { crewId, depot: { id: depotId, name }, runId: currentAmong(runs, crewId, now())?.id };
}

/**
 * A crew that has been sent home stays on that run until the next is due, or its driver would be shown tomorrow's
 * first stop on the way home. A run of a past date is as young as its making.
 */
function currentAmong(newestFirst: readonly StoredSummary[], crewId: string, now: Date): StoredSummary | undefined {
  const hoursOld = ({ startedAt, createdAt }: StoredSummary): number =>
    (now.getTime() - Math.max(startedAt.getTime(), createdAt.getTime())) / 3_600_000;
  const hasWork = ({ closedAt, state }: StoredSummary): boolean =>
    !closedAt && state.progress.crews.some((crew) => crew.crewId === crewId && crew.step.action !== "finish");

  const nearestFirst = newestFirst.toSorted((a, b) => Math.abs(hoursOld(a)) - Math.abs(hoursOld(b)));
  const todays = nearestFirst.filter((run) => hoursOld(run) >= 0 && hoursOld(run) < DAY_HOURS);
  const next = nearestFirst.find((run) => hoursOld(run) < 0 && hasWork(run));
  const due = next && hoursOld(next) > -DUE_HOURS ? next : undefined;
  return todays.find(hasWork) ?? due ?? todays.at(0) ?? next ?? nearestFirst.at(0);
}

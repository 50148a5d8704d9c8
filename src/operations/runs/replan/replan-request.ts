import { z } from "zod";
import { crewsOf } from "../../../model/crews.js";
import { InputError, type InputIssue } from "../../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../../model/limits.js";
import { idSchema } from "../../../model/scalars.js";
import type { Transaction } from "../../../store/database.js";
import { crewsSchema } from "../../../store/depots/depot-crews.js";
import { findSites } from "../../../store/sites/find-sites.js";
import { requireSites } from "../../sites/require-sites.js";
import { whyNotToAdd } from "../gone-sites.js";
import type { Run } from "../load-run.js";
import { isTakenOut } from "../crews-out.js";

const siteIdsSchema = z.array(idSchema).max(PROBLEM_LIMITS.sites).default([]);
const crewIdsSchema = z.array(idSchema).max(PROBLEM_LIMITS.crews);

/** All that may be said of a crew that comes back. Its earlier reports are judged by the rest. */
const SET_ANEW = ["id", "shiftSeconds", "quota"];

export const replanRequestSchema = z.strictObject({
  addSiteIds: siteIdsSchema.describe("Sites of the depot to take in as they are now, or to open again."),
  visitSiteIds: siteIdsSchema.describe("The same, and they are to be visited whatever the quota says."),
  closeSiteIds: siteIdsSchema.describe("Sites that no crew is to be sent to for the rest of this run."),
  crewIds: crewIdsSchema.min(1).optional().describe("The crews to replan. Default: all that can go on."),
  takeOutCrewIds: crewIdsSchema
    .default([])
    .describe("Their stops, and what is left of their quotas, go to the others."),
  bringInCrews: crewsSchema
    .optional()
    .describe("An id is enough for one of the depot's, or for one that was taken out. By default it leaves now."),
});

export type ReplanRequest = z.infer<typeof replanRequestSchema>;

/** Throws an `InputError` that names all in the request that does not fit the run. */
export async function checkAgainstRun(tx: Transaction, run: Run, request: ReplanRequest): Promise<void> {
  const issues = [...closingIssues(run, request), ...crewIssues(run, request)];
  for (const list of ["addSiteIds", "visitSiteIds"] as const) {
    const ids = request[list];
    await requireSites(tx, run.depotId, ids, (index) => `${list}[${index}]`);
    for (const site of await findSites(tx, run.depotId, { ids })) {
      const message = whyNotToAdd(site, { date: run.date, goal: run.problem.goal });
      if (message) issues.push({ field: `${list}[${ids.indexOf(site.id)}]`, message });
    }
  }
  if (issues.length > 0) throw new InputError(issues);
}

function* closingIssues({ problem }: Run, request: ReplanRequest): Generator<InputIssue> {
  const inRun = new Set(problem.sites.map(({ id }) => id));
  const added = new Set([...request.addSiteIds, ...request.visitSiteIds]);
  for (const [index, id] of request.closeSiteIds.entries()) {
    const field = `closeSiteIds[${index}]`;
    if (added.has(id)) yield { field, message: `"${id}" is also among the sites to take in` };
    else if (!inRun.has(id)) yield { field, message: `the run has no site "${id}"` };
  }
}

function* crewIssues(run: Run, request: ReplanRequest): Generator<InputIssue> {
  const { bringInCrews = [] } = request;
  const crews = crewsOf(run.problem);
  const isIn = (id: string): boolean => crews.some((crew) => crew.id === id) && !isTakenOut(run, id);
  for (const list of ["crewIds", "takeOutCrewIds"] as const) {
    for (const [index, id] of (request[list] ?? []).entries()) {
      const why = isTakenOut(run, id) ? `"${id}" has been taken out` : `the run has no crew "${id}"`;
      if (!isIn(id)) yield { field: `${list}[${index}]`, message: why };
    }
  }
  const isOfJobs = run.problem.goal.kind === "complete";
  for (const [index, crew] of bringInCrews.entries()) {
    const { id, quota, capacity } = crew;
    const fault = (name: string, message: string): InputIssue => ({ field: `bringInCrews[${index}].${name}`, message });
    if (isIn(id)) yield fault("id", `"${id}" is in the run already`);
    for (const name of isTakenOut(run, id) ? Object.keys(crew).filter((key) => !SET_ANEW.includes(key)) : []) {
      yield fault(name, `"${id}" comes back as it was: give a crew that differs another name`);
    }
    if (quota !== undefined && crews[0].quota === undefined) yield fault("quota", "the run's crews share their quota");
    if (isOfJobs && !Number.isInteger(quota ?? 0)) yield fault("quota", "must be a whole number of jobs");
    if (isOfJobs && capacity !== undefined) yield fault("capacity", "applies to the collect goal only");
  }
  if (new Set([...crews, ...bringInCrews].map(({ id }) => id)).size > PROBLEM_LIMITS.crews) {
    yield { field: "bringInCrews", message: `a run may have at most ${PROBLEM_LIMITS.crews} crews` };
  }
}

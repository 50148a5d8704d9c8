import { isDeepStrictEqual } from "node:util";
import type { Deployment } from "./deployment.js";
import type { Ledger } from "./fleet.js";
import { until } from "./until.js";

/**
 * Waits until no work is left, and then lists whatever was acknowledged and is not stored exactly once.
 * `doomed` names the plans that are meant to have failed.
 */
export async function audit({ sql }: Deployment, ledger: Ledger, doomed: string[] = []): Promise<string[]> {
  const unfinished = "SELECT FROM outbox WHERE failed_at IS NULL AND kind NOT IN ('tick', 'learn', 'certify')";
  await until("no work is left", async () => (await sql(unfinished)).length === 0, 250);

  const faults: string[] = [];
  function compare(what: string, found: unknown, expected: unknown) {
    if (isDeepStrictEqual(found, expected)) return;
    faults.push(`${what}: found ${JSON.stringify(found)}, expected ${JSON.stringify(expected)}`);
  }
  const eventsAbout = (type: string, field: string, id: string) =>
    [...ledger.events.values()].filter((event) => event.type === type && event.data[field] === id).length;

  const failedJobs = await sql("SELECT kind, subject_id, last_error FROM outbox WHERE failed_at IS NOT NULL");
  compare(
    "failed jobs",
    failedJobs.filter((job) => !doomed.includes(job.subject_id)),
    [],
  );

  const plans = await sql(`SELECT id, status, result->'tours' AS tours FROM "Plan" WHERE "idempotencyKey" IS NOT NULL`);
  compare("plans", plans.map(({ id }) => id).sort(), [...ledger.plans.keys()].sort());
  for (const { id, status, tours } of plans) {
    compare(`status of plan ${id}`, status, doomed.includes(id) ? "failed" : "ready");
    compare(`tours of plan ${id}`, tours, ledger.plans.get(id) ?? tours);
    compare(`events of plan ${id}`, eventsAbout(`plan.${status}`, "planId", id), 1);
  }

  const reports = await sql(`SELECT "runId", id FROM "Report" ORDER BY position`);
  const observations = await sql(`SELECT source, "siteId", value FROM "Observation" WHERE source LIKE 'run:%'`);
  const finished = new Set((await sql(`SELECT id FROM "Run" WHERE "finishedAt" IS NOT NULL`)).map(({ id }) => id));
  const seen = (rows: any[]) => rows.map(({ siteId, value }) => `${siteId}=${value}`).sort();
  for (const run of ledger.runs) {
    const stored = reports.filter(({ runId }) => runId === run.id);
    compare(
      `reports of run ${run.id}`,
      stored.map(({ id }) => id),
      run.reports.map(({ id }) => id),
    );
    const observed = observations.filter(({ source }) => source.startsWith(`run:${run.id}`));
    compare(`observations of run ${run.id}`, seen(observed), seen(run.reports));
    compare(`end of run ${run.id}`, finished.has(run.id), run.finish !== undefined);
    compare(`events of run ${run.id}`, eventsAbout("run.finished", "runId", run.id), Number(run.finish !== undefined));

    let total = 0;
    const meetsQuotaAt = run.reports.findIndex(({ value }) => (total += value) >= run.quota);
    compare(`report that ended run ${run.id}`, run.finish === "quotaMet" ? run.reports.length - 1 : -1, meetsQuotaAt);
  }
  return faults;
}

// The first release wrote this backup of two made-up depots, and these answers from it. Never write them anew.
import { createReadStream, readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { restoreBackup } from "../../src/store/backup/restore-backup.js";
import { createTestDatabase } from "../support/test-database.js";
import { startTestService, type TestService } from "../support/test-service.js";

interface Recording {
  now: string;
  /** By the path that was asked for. */
  answers: Record<string, object>;
  /** What the released page sent on each run that was still under way, and the step that came back. */
  phones: { runId: string; token: string; turns: { report: object; step: object }[] }[];
}

const fixture = (name: string) => new URL(`../fixtures/first-release/${name}`, import.meta.url);
const { now, answers, phones }: Recording = JSON.parse(readFileSync(fixture("service.json"), "utf8"));

let service: TestService;
beforeAll(async () => {
  const databaseUrl = await createTestDatabase({ migrated: false });
  await restoreBackup(databaseUrl, createReadStream(fixture("backup.gz")));
  service = await startTestService({ databaseUrl, now: () => new Date(now) });
});
afterAll(() => service.close());

test("all that the first release stored is given as it was then", async () => {
  for (const [path, answer] of Object.entries(answers)) expect(await service.get(path), path).toMatchObject(answer);
});

test("a phone that holds the first release's page drives its run to the end, by the same steps", async () => {
  for (const { runId, token, turns } of phones) {
    const phone = service.as(token);
    for (const { report, step } of turns) {
      expect((await phone.post(`/v1/runs/${runId}/reports`, { reports: [report] })).step).toEqual(step);
      const bundle = await phone.send("GET", `/v1/runs/${runId}/bundle`, undefined, { "user-agent": "Mozilla/5.0" });
      expect(bundle.body).toMatchObject({ plan: { formatVersion: 1 }, step });
    }
  }
});

test("the first release's depots can be planned anew, on what it had learned", async () => {
  const plan = await service.plan({ depotId: "banks", goal: { kind: "collect", quota: 100 } });
  const { sites } = await service.get(`/v1/plans/${plan.id}/problem`);
  expect([plan.status, plan.tours.length, sites.length]).toEqual(["ready", 2, 8]);
});

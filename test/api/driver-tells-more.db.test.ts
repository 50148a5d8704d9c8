import { PassThrough } from "node:stream";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { restoreBackup } from "../../src/store/backup/restore-backup.js";
import { writeBackup } from "../../src/store/backup/write-backup.js";
import { startLoopbackServer } from "../support/loopback-server.js";
import { driveRun, openStreet } from "../support/street.js";
import { createTestDatabase } from "../support/test-database.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ webhookAllow: ["127.0.0.1"] })));
afterAll(() => service.close());

const JPEG = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 1, 2, 3);

/** Two crews, and sites of 10 at 100 s on either side. */
async function start(depotId: string) {
  await openStreet(service, depotId, { a: { at: 100, demand: 10, name: "Alder" }, b: { at: -100, demand: 10 } });
  const crews = ["one", "two"].map((id) => ({ id, quota: 10 }));
  const plan = await service.plan({ depotId, goal: { kind: "collect", quota: 20 }, crews });
  const run = await driveRun(service, plan.id, { startedAt: "2026-03-02T08:00:00Z" });
  async function problems(query = "") {
    await service.idle();
    return (await service.get(`/v1/depots/${depotId}/site-problems${query}`)).items;
  }
  return { ...run, problems, photoOf: (reportId: string) => `${run.path}/reports/${reportId}/photo` };
}

test("a problem stays on its site through a correction of the amount, until it is cleared", async () => {
  const run = await start("damage");
  const details = { reason: "damaged", note: "Door forced", position: { lat: 0, lon: 0.001, accuracyMetres: 8 } };
  await run.say("visited", "a", 4, { id: "first", at: "2026-03-02T08:05:00Z", ...details });
  await run.say("unavailable", "b", undefined, { reason: "closed" });
  await run.client.put(run.photoOf("first"), JPEG);
  await run.say("visited", "a", 5, { replaces: "first" });

  const raised = await run.problems();
  const where = { siteId: "a", siteName: "Alder", crewId: "one", at: "2026-03-02T08:05:00.000Z" };
  expect(raised).toMatchObject([{ ...where, ...details, hasPhoto: true }]);
  expect(await run.problems("?siteId=b")).toEqual([]);
  for (const path of [run.path, `${run.path}/bundle`]) {
    expect(JSON.stringify(await run.drivers[1].client.get(path))).not.toMatch(/Door forced|accuracyMetres/);
  }

  const clear = (cleared: boolean) =>
    service.send("PATCH", `/v1/depots/damage/site-problems/${raised[0].id}`, { cleared });
  await clear(true);
  await run.say("visited", "b", 1);
  expect([await run.problems(), await run.problems("?status=cleared")]).toMatchObject([[], [{ id: raised[0].id }]]);
  await clear(false);
  expect(await run.problems()).toEqual(raised);
});

test("a problem goes when its report is withdrawn", async () => {
  const run = await start("withdrawn");
  await run.say("unavailable", "a", undefined, { id: "slip", note: "Wrong site" });
  expect(await run.problems()).toHaveLength(1);
  await run.say("retracted", "a", undefined, { replaces: "slip" });
  expect(await run.problems("?status=any")).toEqual([]);
});

test("a photo comes back as it was sent, also under a correction, and the export has all that was told", async () => {
  const run = await start("photo");
  await run.say("visited", "a", 4, { id: "first", note: "=1+1" });
  await run.client.put(run.photoOf("first"), JPEG);
  await run.say("visited", "a", 5, { id: "second", replaces: "first" });

  const headers = { authorization: `Bearer ${service.adminKey}` };
  const photo = await fetch(service.origin + run.photoOf("second"), { headers });
  expect([photo.headers.get("content-type"), new Uint8Array(await photo.arrayBuffer())]).toEqual(["image/jpeg", JPEG]);
  expect((await service.get(run.path)).reports).toMatchObject([{ hasPhoto: true }, { hasPhoto: true }]);
  expect(await service.get(`${run.path}/export`)).toMatch(/,counts,reason,note,lat,lon,hasPhoto\r\n.*'=1\+1,,,true/);
});

test("photos and problems come back from a backup", async () => {
  const run = await start("kept");
  await run.say("visited", "a", 4, { id: "x", reason: "unsafe" });
  await run.client.put(run.photoOf("x"), JPEG);
  const problems = await run.problems();

  const [file, databaseUrl] = [new PassThrough(), await createTestDatabase({ migrated: false })];
  await Promise.all([writeBackup(service.context.databaseUrl, file), restoreBackup(databaseUrl, file)]);
  const restored = await startTestService({ databaseUrl, workers: false });
  onTestFinished(() => restored.close());
  expect((await restored.get("/v1/depots/kept/site-problems")).items).toEqual(problems);
  expect(await restored.get(run.photoOf("x"))).toBe(await service.get(run.photoOf("x")));
});

test("what is too large, is no photo, or is for no report of one's own, is refused", async () => {
  const run = await start("refused");
  await run.say("visited", "a", 4, { id: "own" });
  const status = async (client: any, id: string, body: unknown) =>
    (await client.send("PUT", run.photoOf(id), body)).status;
  const large = new Uint8Array(2 * 2 ** 20 + 1);
  large.set(JPEG);
  expect([
    await status(run.client, "own", large),
    await status(run.client, "own", "<svg></svg>"),
    await status(run.client, "own", undefined),
    await status(run.client, "other", JPEG),
    await status(run.drivers[1].client, "own", JPEG),
    (await service.send("GET", run.photoOf("own"))).status,
  ]).toEqual([413, 422, 422, 404, 403, 404]);
  await expect(run.say("visited", "b", 1, { note: "x".repeat(1_001) })).rejects.toThrow(/422.*note/);
});

test("a webhook that asks for reports gets each once, and one that names no events gets none", async () => {
  const { url, received } = await startLoopbackServer((_, response) => response.end());
  const run = await start("hook");
  await service.post("/v1/webhooks", { url, depotId: "hook", events: ["report.received"] });
  await service.post("/v1/webhooks", { url, depotId: "hook" });
  const report = { id: "x", siteId: "a", kind: "visited", value: 4, reason: "dumping" };
  await run.send(report);
  await run.send(report);
  await service.idle();
  expect(received.map(({ body }) => JSON.parse(body))).toMatchObject([
    { type: "report.received", data: { runId: run.id, depotId: "hook", report: { ...report, crewId: "one" } } },
  ]);
});

test.each(["2019-03-02T08:00:00Z", "2031-03-02T08:00:00Z"])(
  "a report from %s is kept, and dated by its run",
  async (at) => {
    const depotId = `clock-${at.slice(0, 4)}`;
    const run = await start(depotId);
    const { progress } = await run.send({ id: "x", siteId: "a", kind: "visited", value: 4, at });
    await service.idle();
    expect(progress.crews[0].elapsedSeconds).toBeCloseTo(100);
    expect((await service.get(`/v1/depots/${depotId}/observations`)).items).toMatchObject([
      { date: "2026-03-02", value: 4 },
    ]);
    expect((await service.get(run.path)).reports).toMatchObject([{ at }]);
  },
);

test("a crew can neither withdraw nor correct another's report before it arrives", async () => {
  const {
    drivers: [one, two],
  } = await start("early");
  await two.say("retracted", "a", undefined, { replaces: "x" });
  await two.say("visited", "b", 1, { replaces: "y" });
  const visit = { siteId: "a", kind: "visited" };
  const { progress } = await one.send({ ...visit, id: "x", value: 4 }, { ...visit, id: "y", value: 2 });
  expect(progress.crews).toMatchObject([{ achieved: 6 }, { achieved: 1 }]);
});

test("a phone that has used up the run's reports does not shut the other crew out", async () => {
  const {
    id,
    drivers: [one, two],
  } = await start("wild");
  await service.context.db.$executeRaw`
    INSERT INTO "Report" ("runId", id, position, body)
    SELECT ${id}::uuid, 'wild' || n, n, json_build_object('id', 'wild' || n, 'siteId', 'a', 'kind', 'declined', 'crewId', 'one')
    FROM generate_series(0, 19999) AS n`;
  await expect(one.say("visited", "a", 1)).rejects.toThrow(/at most 20000/);
  expect(await two.say("visited", "b", 10)).toMatchObject({ reason: "quotaMet" });
});

test("a visit for what was left behind adds to the first, and an unloading teaches nothing", async () => {
  const run = await start("twice");
  await run.say("visited", "a", 4, { atLeast: true });
  await run.say("unloaded", "twice");
  await run.say("visited", "a", 3);
  await run.say("visited", "b", 1, { atLeast: true });
  await run.say("unavailable", "b");
  await service.idle();
  const { items } = await service.get("/v1/depots/twice/observations");
  expect(items.map(({ siteId, value, atLeast }: any) => [siteId, value, atLeast ?? false])).toEqual([
    ["a", 7, false],
    ["b", 1, true],
  ]);
});

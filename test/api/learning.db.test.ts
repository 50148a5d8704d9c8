import { afterAll, beforeAll, expect, test } from "vitest";
import { meanOf, outcomesOf } from "../../src/model/outcomes.js";
import { addDays } from "../../src/operations/local-time.js";
import { driveRun, east, openStreet, stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

const TODAY = "2027-03-10";
const shift = Date.parse(`${TODAY}T09:00:00Z`) - Date.now();
let service: TestService;
beforeAll(async () => void (service = await startTestService({ now: () => new Date(Date.now() + shift) })));
afterAll(() => service.close());

function observe(depotId: string, observations: object[], measure?: string) {
  return service.post(`/v1/depots/${depotId}/observations`, { measure, observations });
}

/** The same value on each of these days before today. */
function history(siteId: string, value: number, daysAgo = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]) {
  return daysAgo.map((days) => ({ siteId, value, date: addDays(TODAY, -days) }));
}

function distributionsOf(depotId: string, siteId: string) {
  return service.get(`/v1/depots/${depotId}/sites/${siteId}/distributions`);
}

test("equal observations are all kept unless they share an id, and pages list each once, newest first", async () => {
  await openStreet(service, "list", { a: { at: 1 }, b: { at: 2 } });
  const [old, recent] = history("a", 5, [2, 1]);
  await observe("list", [old, old, { ...recent, id: "x" }, { ...recent, siteId: "b" }]);
  await observe("list", [{ ...recent, id: "x", value: 6 }]);
  await observe("list", [recent], "serviceSeconds");

  const listed = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await service.get(`/v1/depots/list/observations?limit=1&cursor=${cursor}`);
    listed.push(...page.items.map(({ date, siteId, measure, value }: any) => `${date} ${siteId} ${measure} ${value}`));
    cursor = page.nextCursor;
  }
  expect(listed).toEqual([
    "2027-03-09 a demand 6",
    "2027-03-09 a serviceSeconds 5",
    "2027-03-09 b demand 5",
    "2027-03-08 a demand 5",
    "2027-03-08 a demand 5",
  ]);
  const range = "/v1/depots/list/observations?from=2027-03-09&to=2027-03-09&siteId=a";
  expect(await service.delete(range)).toEqual({ deleted: 2 });
  expect((await service.get(range)).items).toEqual([]);
});

test("the learn worker stores distributions, and each is shown with what it rests on", async () => {
  await openStreet(service, "stored", { a: { at: 1 }, fresh: { at: 2 } });
  await observe("stored", history("a", 40));
  await service.idle();
  expect(await service.context.db.learnedDistribution.count({ where: { depotId: "stored" } })).toBe(2);

  const shown = await distributionsOf("stored", "a");
  expect(shown).toMatchObject({ date: TODAY, demand: { basis: { source: "history", observations: 10 } } });
  expect(Math.abs(shown.demand.mean - 40)).toBeLessThan(2);
  expect(shown).not.toHaveProperty("serviceSeconds");
  expect((await distributionsOf("stored", "fresh")).demand.basis.source).toBe("similarSites");
});

test("a plan made right after a report rests on that report, before any worker has come to it", async () => {
  await openStreet(service, "next", { a: { at: 1 }, b: { at: 2 } });
  await observe("next", [...history("a", 40), ...history("b", 40)]);
  const request = { depotId: "next", goal: { kind: "collect", quota: 500 } };
  const first = await service.plan(request);
  const run = await driveRun(service, first.id);
  await run.say("visited", "a", 90);
  const second = await service.plan(request);

  const means = [];
  for (const { id } of [first, second]) {
    means.push(meanOf(outcomesOf((await service.get(`/v1/plans/${id}/problem`)).sites[0].demand)));
  }
  expect(means[1]).toBeGreaterThan(means[0] + 1);
  expect(second.distributionsVersion).toBeGreaterThan(first.distributionsVersion);
  expect((await distributionsOf("next", "a")).demand).toMatchObject({ basis: { observations: 11 } });
});

test("a history that is years old still counts after the first day that is driven", async () => {
  await openStreet(service, "old", { a: { at: 1 }, b: { at: 2 } });
  const longAgo = [2001, 2002, 2003, 2004, 2005];
  await observe("old", [...history("a", 10, longAgo), ...history("b", 90, longAgo), ...history("a", 10, [0])]);
  expect((await distributionsOf("old", "b")).demand.basis).toMatchObject({ source: "history", observations: 5 });
});

test("a site that is saved again has its depot learned anew only if learning could tell", async () => {
  const versionAfter = async (site: object) => {
    await service.put("/v1/depots/again/sites/a", { ...east(1), demand: 7, ...site });
    return (await distributionsOf("again", "a")).demand.version;
  };
  await openStreet(service, "again", {});
  const first = await versionAfter({});
  expect(await versionAfter({ name: "Renamed", required: true })).toBe(first);
  expect(await versionAfter({ demand: 8 })).toBe(first + 1);
});

test("more dates than are kept can be asked for at once", async () => {
  await openStreet(service, "dates", { a: { at: 1, demand: 7 } });
  const dates = Array.from({ length: 30 }, (_, days) => addDays(TODAY, days));
  const shown = await Promise.all(
    dates.map((date) => service.get(`/v1/depots/dates/sites/a/distributions?date=${date}`)),
  );
  expect(shown).toMatchObject(dates.map((date) => ({ date, demand: { mean: 7 } })));
});

test("a run that cannot be learned from gives a warning, and fails no plan", async () => {
  await openStreet(service, "broken", { a: { at: 1, demand: 7 } });
  const request = { depotId: "broken", goal: { kind: "collect", quota: 7 } };
  const { id: runId } = await driveRun(service, (await service.plan(request)).id);
  await service.context.db.report.create({ data: { runId, id: "x", position: 0, body: { kind: "unheard of" } } });
  await service.context.db.run.update({ where: { id: runId }, data: { revision: 1 } });
  expect(await service.plan(request)).toMatchObject({ status: "ready", warnings: [expect.stringContaining(runId)] });
});

test("a distribution given by hand wins over history, and an estimate is enough to start", async () => {
  await openStreet(service, "hand", { a: { at: 1, demand: 7 } });
  await observe("hand", history("a", 40));
  const plan = await service.plan({ depotId: "hand", goal: { kind: "collect", quota: 7 } });
  const problem = await service.get(`/v1/plans/${plan.id}/problem`);
  expect([problem.sites[0].demand, problem.dayLevel]).toEqual([7, undefined]);
  expect((await distributionsOf("hand", "a")).demand).toMatchObject({ values: [7], basis: { source: "given" } });

  await openStreet(service, "guess", { a: { at: 1, estimates: { demand: { expected: 30 } } } });
  expect((await distributionsOf("guess", "a")).demand).toMatchObject({
    mean: expect.closeTo(30, 0),
    basis: { source: "guess" },
  });
});

test("a site that was often found shut is planned with that chance", async () => {
  await openStreet(service, "shut", { a: { at: 1 }, b: { at: 2 } });
  const shut = history("a", 0, [11, 12, 13, 14, 15, 16, 17, 18]).map(({ date }) => ({
    siteId: "a",
    date,
    unavailable: true,
  }));
  await observe("shut", [...history("a", 40), ...history("b", 40), ...shut]);
  const plan = await service.plan({ depotId: "shut", goal: { kind: "collect", quota: 10 } });
  const [a, b] = (await service.get(`/v1/plans/${plan.id}/problem`)).sites;
  expect(a.chanceUnavailable).toBeGreaterThan(1.5 * (b.chanceUnavailable ?? 0));
});

test("where bins fill up, tomorrow's plan does not go back to the one that was emptied today", async () => {
  await openStreet(service, "bins", { near: { at: 100 }, far: { at: -130 } }, { fillsUp: true });
  const everyFifthDay = [5, 10, 15, 20, 25, 30, 35, 40];
  await observe("bins", [...history("near", 100, everyFifthDay), ...history("far", 100, everyFifthDay)]);
  const request = { depotId: "bins", goal: { kind: "collect", quota: 60 } };
  const run = await driveRun(service, (await service.plan(request)).id);
  expect(run.step.siteId).toBe("near");
  await run.say("visited", "near", 100);

  expect(stopsOf(await service.plan({ ...request, date: addDays(TODAY, 1) }))[0]).toBe("far");
});

test("a job teaches the time it took, or its estimate if declined, and once done leaves the pool until reopened", async () => {
  const job = (at: number) => ({ at, serviceSeconds: 60 });
  await openStreet(service, "jobs", { a: job(1), b: job(2), c: job(3) });
  const request = { depotId: "jobs", goal: { kind: "complete", quota: 2 } };
  const pool = async () => {
    const { id } = await service.plan(request);
    return (await service.get(`/v1/plans/${id}/problem`)).sites.map((site: any) => site.id).join("");
  };
  const run = await driveRun(service, (await service.plan(request)).id);
  await run.say("visited", "a", 50);
  await run.say("declined", "a");
  expect(await run.say("visited", "b", 55)).toMatchObject({ action: "serve", siteId: "b" });
  await run.say("served", "b", 80, { id: "long" });
  await run.say("visited", "c", 45);
  expect(await run.say("served", "c", undefined, { id: "slip" })).toMatchObject({ reason: "quotaMet" });

  expect(await pool()).toBe("a");
  expect((await service.get("/v1/depots/jobs/observations?measure=serviceSeconds")).items).toMatchObject([
    { siteId: "a", value: 50 },
    { siteId: "b", value: 80 },
    { siteId: "c", value: 45 },
  ]);
  expect((await service.get("/v1/depots/jobs/sites?done=true")).items).toHaveLength(2);

  const other = await driveRun(service, (await service.plan(request)).id);
  const refused = await service.send("POST", `${other.path}/replan`, { addSiteIds: ["b"] });
  expect(refused).toMatchObject({ status: 422, body: { errors: [{ field: "addSiteIds[0]" }] } });

  // Neither a correction of its time nor settling the run anew may mark b as done again.
  await service.post("/v1/depots/jobs/sites/b/reopen");
  await run.say("served", "b", 70, { replaces: "long" });
  await run.say("retracted", "c", undefined, { replaces: "slip" });
  expect(await pool()).toBe("abc");
});

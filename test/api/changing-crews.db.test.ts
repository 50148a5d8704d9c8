import { afterAll, beforeAll, expect, test } from "vitest";
import { shownRunSchema } from "../../src/operations/runs/shown-run.js";
import { nextStep } from "../../src/rules/next-step.js";
import { runOnStreet } from "../support/replanning.js";
import { stopsOf } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

const START = { startedAt: "2027-03-01T08:00:00Z" };
const NOW = new Date("2027-03-01T09:00:00Z");

let service: TestService;
beforeAll(async () => void (service = await startTestService({ workers: false, now: () => NOW })));
afterAll(() => service.close());

/** e1 to e3 at 100 s to 300 s east, and w1 to w3 as far west. */
const street = (site: object) =>
  Object.fromEntries(
    [1, 2, 3].flatMap((n) => [
      [`e${n}`, { at: 100 * n, ...site }],
      [`w${n}`, { at: -100 * n, ...site }],
    ]),
  );

const start = (depotId: string, quota: number, crews?: object[]) =>
  runOnStreet(service, depotId, street({ demand: 10 }), { goal: { kind: "collect", quota }, crews }, START);

const quotasOf = async (run: any) => (await service.get(run.path)).progress.crews.map(({ quota }: any) => quota);

test("a broken van's stops and quota go to the other, even one that has met its own, and the day reaches its quota", async () => {
  const run = await start("broken", 60, [
    { id: "a", quota: 30 },
    { id: "b", quota: 30 },
  ]);
  const [broken] = run.drivers;
  await broken.say("visited", broken.step.siteId, 10);
  await run.driveOn("b", 10);
  const plan = await run.replan({ takeOutCrewIds: ["a"] });

  expect(plan.tours.map(({ crewId }: any) => crewId)).toEqual(["b"]);
  expect(await quotasOf(run)).toEqual([10, 50]);
  const bundle = await broken.client.get(`${run.path}/bundle`);
  expect(bundle).toMatchObject({ takenOut: true, step: { action: "finish", reason: "closed" } });
  expect(nextStep(bundle).action).toBe("finish");
  expect(await run.driveOn("b", 10)).toHaveLength(2);
  const shown = await service.get(run.path);
  expect(shownRunSchema.parse(shown)).toEqual(shown);
  expect(shown).toMatchObject({ finishReason: "quotaMet", progress: { achieved: 60 }, takenOutCrewIds: ["a"] });
});

test("a job that a crew was told to do is not counted on once that crew is out, and no later replan sends it on", async () => {
  const request = {
    goal: { kind: "complete", quota: 2 },
    crews: [
      { id: "a", quota: 1 },
      { id: "b", quota: 1 },
    ],
  };
  const run = await runOnStreet(service, "jobs", street({ serviceSeconds: 60 }), request, START);
  expect(await run.say("visited", run.step.siteId, 60)).toMatchObject({ action: "serve" });
  await run.replan({ takeOutCrewIds: ["a"] });
  expect((await run.replan()).tours).toMatchObject([{ crewId: "b" }]);
  await run.driveOn("b", 60);
  expect((await service.get(run.path)).progress.crews).toMatchObject([{ achieved: 0 }, { achieved: 2 }]);
});

test("a spare van takes the place of the only one, from the depot and from now, and the first van's reports stay its own", async () => {
  const run = await start("spare", 30);
  await run.say("visited", "e1", 10, { id: "first" });
  expect((await service.send("POST", `${run.path}/replan`, { takeOutCrewIds: ["1"] })).status).toBe(409);
  const { problem } = await run.replan({ takeOutCrewIds: ["1"], bringInCrews: [{ id: "spare", shiftSeconds: 900 }] });

  expect(problem).toMatchObject({
    goal: { quota: 20 },
    crews: [{ id: "spare", startSeconds: 3600, shiftSeconds: 900 }],
  });
  expect((await run.driveOn("spare", 10)).sort()).toEqual(["w1", "w2"]);
  expect((await service.get(run.path)).crewDays).toMatchObject([
    { crewId: "1", stops: 1, seconds: expect.closeTo(200), metres: expect.closeTo(200) },
    { crewId: "spare", stops: 2, seconds: expect.closeTo(400), metres: expect.closeTo(400) },
  ]);
});

test("a crew that is brought in takes its share of the others' quotas, and one that comes back takes its own again", async () => {
  const run = await start("share", 60, [
    { id: "a", quota: 40 },
    { id: "b", quota: 20 },
  ]);
  await run.replan({ bringInCrews: [{ id: "c", quota: 30 }] });
  expect(await quotasOf(run)).toEqual([20, 10, 30]);
  await run.replan({ takeOutCrewIds: ["c"] });
  expect(await quotasOf(run)).toEqual([35, 25, 0]);
  const plan = await run.replan({ bringInCrews: [{ id: "c" }] });
  expect(await quotasOf(run)).toEqual([23, 17, 20]);
  expect(stopsOf(plan, 2)).not.toEqual([]);
  expect((await service.get(run.path)).takenOutCrewIds).toEqual([]);
});

test("a change of crews that does not fit the run names what is at fault", async () => {
  const run = await start("unfit", 20, [{ id: "a" }, { id: "b" }]);
  const faultsOf = async (change: object) =>
    (await service.send("POST", `${run.path}/replan`, change)).body.errors.map(({ field }: any) => field);
  expect(await faultsOf({ takeOutCrewIds: ["z"], bringInCrews: [{ id: "a", quota: 5 }] })).toEqual([
    "takeOutCrewIds[0]",
    "bringInCrews[0].id",
    "bringInCrews[0].quota",
  ]);
  expect(await faultsOf({ bringInCrews: [{ id: "c", start: "nowhere" }] })).toEqual(["bringInCrews[0].start"]);
});

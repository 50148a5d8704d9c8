import { afterAll, beforeAll, expect, test } from "vitest";
import { east, openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService()));
afterAll(() => service.close());

const HOUR = 3600;
const MONDAY = "2026-03-02";
const SITES = { a: { at: 100, demand: 10 }, b: { at: 200, demand: 10 } };

async function problemOf(depotId: string, settings: object, request: object = {}, sites: any = SITES) {
  await openStreet(service, depotId, sites, { timeZone: "Europe/Vienna", ...settings });
  const plan = await service.plan({ depotId, date: MONDAY, goal: { kind: "collect", quota: 20 }, ...request });
  expect(plan.error).toBeUndefined();
  return { ...(await service.get(`/v1/plans/${plan.id}/problem`)), plan };
}

test("the day starts when its first crew leaves, and breaks and traffic count from then", async () => {
  const lunch = { seconds: 1800, from: "11:30", to: "13:00" };
  const { plan, crews, traffic } = await problemOf("clock", {
    crews: [
      { id: "early", startTime: "06:30", breaks: [lunch] },
      { id: "usual" },
      { id: "late", startTime: "14:00", breaks: [lunch] },
    ],
    traffic: [{ days: ["mon"], from: "07:00", to: "09:00", speedFactor: 0.5 }],
  });
  expect(plan.startsAt).toBe("2026-03-02T05:30:00.000Z");
  expect(crews.map((crew) => crew.startSeconds)).toEqual([undefined, 1.5 * HOUR, 7.5 * HOUR]);
  expect(crews[0].breaks).toEqual([{ seconds: 1800, fromSeconds: 5 * HOUR, toSeconds: 6.5 * HOUR }]);
  expect(crews[2].breaks).toEqual([]);
  expect(traffic).toEqual([
    { fromSeconds: 0.5 * HOUR, speedFactor: 0.5 },
    { fromSeconds: 2.5 * HOUR, speedFactor: 1 },
  ]);
});

test("no crew leaves before a start that was asked for, and a night shift's small hours are the next day's", async () => {
  const crews = [
    { id: "x", startTime: "21:00" },
    { id: "y", startTime: "01:00" },
  ];
  const problem = await problemOf("night", { crews }, { startTime: "22:00" });
  expect(problem.crews.map((crew) => crew.startSeconds)).toEqual([undefined, 3 * HOUR]);
});

test("a place to unload has its own hours, or those of the site that it is", async () => {
  const mornings = { mon: [{ from: "09:00", to: "12:00" }] };
  const sites = {
    ...SITES,
    yard: { at: 300, switchedOff: true, openingHours: { mon: [{ from: "07:00", to: "10:00" }] } },
  };
  const unloadAt = [{ name: "Tip", ...east(500), openingHours: mornings }, "yard", "tips"];
  const { crews } = await problemOf("tips", { crews: [{ id: "van", capacity: 10, unloadAt }] }, {}, sites);
  expect(crews[0].unloadAt).toEqual([
    { name: "Tip", ...east(500), open: [{ fromSeconds: HOUR, toSeconds: 4 * HOUR }] },
    { id: "yard", ...east(300), open: [{ fromSeconds: 0, toSeconds: 2 * HOUR }] },
    "tips",
  ]);
});

test("a depot's vans do not stand in the way of a plan for jobs", async () => {
  const request = { goal: { kind: "complete", quota: 1 } };
  const { crews } = await problemOf("jobs", { crews: [{ id: "van", capacity: 10 }] }, request, {
    a: { at: 9, serviceSeconds: 5 },
  });
  expect(crews).toEqual([{ id: "van" }]);
});

test.each([
  [{ capacity: 5, unloadAt: ["nowhere"] }, "crews[0].unloadAt[0]"],
  [{ startTime: "09:00", startSeconds: 60 }, "crews[0].startTime"],
  [{ breaks: [{ seconds: 60, from: "noon", to: "13:00" }] }, "crews[0].breaks[0].from"],
])("a crew with %j is refused at its field", async (crew, field) => {
  await openStreet(service, "refused", SITES);
  const request = { depotId: "refused", goal: { kind: "collect", quota: 1 }, crews: [{ id: "x", ...crew }] };
  expect((await service.send("POST", "/v1/plans", request)).body.errors).toMatchObject([{ field }]);
});

import { afterAll, beforeAll, expect, test } from "vitest";
import { openStreet } from "../support/street.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
let now: Date;
beforeAll(async () => {
  now = new Date("2027-01-04T06:00Z");
  service = await startTestService({ now: () => now });
});
afterAll(() => service.close());

async function depotWithLink(depotId: string) {
  await openStreet(service, depotId, { a: { at: 100, demand: 10 } });
  const link = await service.post(`/v1/depots/${depotId}/standing-links/van`);
  const phone = service.as(link.token);
  return {
    link,
    phone,
    async start(startedAt: string, crew: object = { id: "van" }) {
      const plan = await service.plan({ depotId, goal: { kind: "collect", quota: 10 }, crews: [crew] });
      return (await service.post(`/v1/plans/${plan.id}/runs`, { startedAt })).id;
    },
    async opensAt(instant: string) {
      now = new Date(instant);
      await service.idle();
      return (await phone.get("/v1/current-run")).runId;
    },
  };
}

const report = { reports: [{ id: "1", siteId: "a", kind: "visited", value: 10 }] };

test("a standing link opens today's run until tomorrow's is due, and can still report on the earlier one", async () => {
  const { link, phone, start, opensAt } = await depotWithLink("days");
  expect(link.driverUrl).toBe(`${service.origin}/drive/#crew=van&token=${link.token}`);
  expect(await phone.get("/v1/current-run")).toEqual({ crewId: "van", depot: { id: "days" } });

  const [monday, tuesday] = [await start("2027-01-04T08:00:00Z"), await start("2027-01-05T08:00:00Z")];
  expect([await opensAt("2027-01-04T06:00Z"), await opensAt("2027-01-04T12:00Z")]).toEqual([monday, monday]);
  expect((await phone.post(`/v1/runs/${monday}/reports`, report)).step.reason).toBe("quotaMet");
  expect([await opensAt("2027-01-04T12:01Z"), await opensAt("2027-01-05T06:00Z")]).toEqual([monday, tuesday]);
  expect(await opensAt("2027-02-01T08:00Z")).toBe(tuesday);
  expect((await phone.post(`/v1/runs/${monday}/reports`, report)).progress.achieved).toBe(10);
});

test("a standing link opens no run of another crew or depot, and nothing once it is replaced or withdrawn", async () => {
  const { phone, start } = await depotWithLink("own");
  const others = [
    await start("2027-01-04T08:00:00Z", { id: "bike" }),
    await (await depotWithLink("far")).start("2027-01-04T08:00:00Z"),
  ];
  for (const path of [...others, "nothing"].map((id) => `/v1/runs/${id}`).concat("/v1/depots")) {
    expect((await phone.send("GET", path)).status, path).toBe(403);
  }

  const second = service.as((await service.post("/v1/depots/own/standing-links/van")).token);
  const statuses = () =>
    Promise.all([phone, second].map(async (one) => (await one.send("GET", "/v1/current-run")).status));
  expect(await statuses()).toEqual([401, 200]);
  expect((await service.get("/v1/depots/own/standing-links")).items).toMatchObject([{ crewId: "van" }]);
  await service.delete("/v1/depots/own/standing-links/van");
  expect(await statuses()).toEqual([401, 401]);
});

test("a page that names no format is not given a plan that needs newer rules, and can still report", async () => {
  const { phone, start } = await depotWithLink("format");
  const path = `/v1/runs/${await start("2027-01-04T08:00:00Z", { id: "van", capacity: 20 })}`;
  const browser = { "user-agent": "Mozilla/5.0 (Android)" };
  const status = async (query: string, headers = {}) =>
    (await phone.send("GET", `${path}/bundle${query}`, undefined, headers)).status;
  expect([await status("", browser), await status("?formatVersion=2", browser), await status("")]).toEqual([
    409, 200, 200,
  ]);
  expect((await phone.send("POST", `${path}/reports`, report, browser)).status).toBe(200);
});

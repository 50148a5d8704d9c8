import { afterAll, beforeAll, expect, test } from "vitest";
import { sheetsOf } from "../support/read-workbook.js";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
const DEPOT = "/v1/depots/yard";
const MARCH = "from=2027-03-01&to=2027-03-31";
const figures = (depot = DEPOT) => service.get(`${depot}/figures?${MARCH}`);
const bytesAt = async (path: string) => {
  const response = await fetch(service.origin + path, { headers: { authorization: `Bearer ${service.adminKey}` } });
  return Buffer.from(await response.arrayBuffer());
};

/** Every leg takes 10 minutes and is 5 km long. */
const everyLeg = (leg: number) => [0, 1, 2, 3].map((from) => [0, 1, 2, 3].map((to) => (from === to ? 0 : leg)));
const travel = { kind: "matrix", places: ["yard", "a", "b", "c"], seconds: everyLeg(600), metres: everyLeg(5000) };

async function drive(request: object, reports: object[]) {
  const plan = await service.plan({ date: "2027-03-09", ...request });
  const run = await service.post(`/v1/plans/${plan.id}/runs`, { startedAt: "2027-03-09T08:00:00Z" });
  await service.post(`/v1/runs/${run.id}/reports`, { reports });
  return { plan, run };
}

let driven: Awaited<ReturnType<typeof drive>>;
beforeAll(async () => {
  service = await startTestService({ now: () => new Date("2027-03-10T12:00:00Z") });
  await service.put(DEPOT, { lat: 50, lon: 4, unit: "kg", travel, crews: [{ id: "north" }, { id: "south" }] });
  const sites = [
    { id: "a", name: "=Ash", tags: ["town", "big"], fields: { Contract: "C-1" }, notes: "Gate 4711", capacity: 200 },
    { id: "b", tags: ["town"], fields: { Contract: "C-1", name: "Own" } },
    { id: "c", address: "3 Quay Rd" },
  ];
  await service.put(`${DEPOT}/sites`, { sites: sites.map((site) => ({ lat: 50, lon: 4, demand: 10, ...site })) });
  const observations = [
    { siteId: "a", date: "2027-02-28", value: 999 },
    { siteId: "a", date: "2027-03-01", value: 0.1 },
    { siteId: "a", date: "2027-03-01", value: 0.2 },
    { siteId: "a", date: "2027-03-02", value: 999, reading: true },
    { siteId: "b", date: "2027-03-02", unavailable: true },
    { siteId: "a", date: "2027-03-03", value: 25, percent: true },
  ];
  await service.post(`${DEPOT}/observations`, { observations });
  await service.post(`${DEPOT}/imports/history`, "site,date,value\nc,2027-03-09,7");
  const visit = (id: string, crewId: string, value: number, time: string) =>
    ({ id, siteId: id, kind: "visited", crewId, value, at: `2027-03-09T${time}:00Z` }) as const;
  driven = await drive({ depotId: "yard", goal: { kind: "collect", quota: 30 } }, [
    visit("a", "north", 12.5, "08:20"),
    visit("b", "north", 100, "08:50"),
    { ...visit("b", "north", 10, "08:50"), id: "b2", replaces: "b" },
    visit("c", "south", 7.5, "08:20"),
  ]);
});
afterAll(() => service.close());

const collected = (amount: number, visits: number) => ({ amount, visits, jobs: 0, jobSeconds: 0 });

test("amounts add up by site, tag, own field and day, with no reading, and no visit twice", async () => {
  // a: 0.1 + 0.2 + a quarter of 200 + 12.5. b: shut, and 10. c: 7.5 by the driver, of which the file tells too.
  expect(await figures()).toMatchObject({
    totals: collected(80.3, 7),
    sites: [collected(62.8, 4), collected(10, 2), collected(7.5, 1)],
    tags: [
      { tag: "big", sites: 1, amount: 62.8 },
      { tag: "town", sites: 2, amount: 72.8 },
      { sites: 1, amount: 7.5 },
    ],
    fields: [
      { field: "Contract", value: "C-1", amount: 72.8 },
      { field: "Contract", amount: 7.5 },
      { field: "name", value: "Own", amount: 10 },
      { field: "name", amount: 70.3 },
    ],
    days: [{ date: "2027-03-01", amount: 0.3 }, { amount: 0 }, { amount: 50 }, { date: "2027-03-09", amount: 30 }],
    warnings: [expect.stringMatching(/count once: 1\./)],
  });
});

test("each crew's hours, kilometres and stops count its way home, for a run of the first release too", async () => {
  const crews = [
    { crewId: "north", runs: 1, stops: 2, seconds: 3600, metres: 15_000 },
    { crewId: "south", runs: 1, stops: 1, seconds: 1800, metres: 10_000 },
  ];
  expect(await figures()).toMatchObject({ crews, totals: { runs: 1, stops: 3, seconds: 5400, metres: 25_000 } });
  await service.context.db.$executeRaw`UPDATE "Run" SET summary = summary - 'crewDays'`;
  expect((await figures()).crews).toEqual(crews);
});

test("the dates are this month's unless they are given, and must be in order", async () => {
  expect(await service.get(`${DEPOT}/figures`)).toMatchObject({ from: "2027-03-01", to: "2027-03-10" });
  expect((await service.get(`${DEPOT}/figures?to=2027-02-28`)).totals).toMatchObject({ amount: 999, runs: 0 });
  expect((await service.send("GET", `${DEPOT}/figures?from=2027-03-02&to=2027-03-01`)).status).toBe(422);
});

test("the workbook and the CSV hold the same figures, with numbers as numbers and text as text", async () => {
  const sheets = sheetsOf(await bytesAt(`${DEPOT}/exports/figures?${MARCH}&format=xlsx`));
  expect(Object.keys(sheets)).toEqual(["Totals", "By site", "By tag", "By field", "By crew", "By day"]);
  expect(Object.fromEntries(sheets.Totals)).toMatchObject({ "amount (kg)": 80.3, hours: 1.5, kilometres: 25 });
  expect(sheets["By site"].slice(0, 2)).toEqual([
    ["id", "name", "amount (kg)", "visits", "tags", "address", "notes", "Contract", "name (own field)"],
    ["a", "=Ash", 62.8, 4, "town, big", undefined, "Gate 4711", "C-1"],
  ]);
  expect(await service.get(`${DEPOT}/exports/figures?${MARCH}&by=crew`)).toBe(
    "crew,runs,stops,hours,kilometres\r\nnorth,1,2,1,15\r\nsouth,1,1,0.5,10\r\n",
  );
  expect(await service.get(`${DEPOT}/exports/figures?${MARCH}`)).toContain("a,'=Ash,62.8");
});

test("the exports of a plan and of a run have the sites' records, and a satnav only what is for drivers", async () => {
  const ofPlan = (format: string) => service.get(`/v1/plans/${driven.plan.id}/export?format=${format}`);
  for (const csv of [await ofPlan("csv"), await service.get(`/v1/runs/${driven.run.id}/export`)]) {
    expect(csv).toContain(",address,notes,Contract,name (own field)\r\n");
    expect(csv).toContain(",Gate 4711,C-1,\r\n");
  }
  expect(JSON.stringify(await ofPlan("geojson"))).toContain('"notes":"Gate 4711","fields":{"Contract":"C-1"}');
  expect(await ofPlan("gpx")).toContain("<desc>Gate 4711</desc>");
  expect((await ofPlan("gpx")) + (await ofPlan("html"))).not.toContain("C-1");
});

test("a job counts once it is done, and not if it was only looked at or its report was withdrawn", async () => {
  const depot = "/v1/depots/repairs";
  await service.put(depot, { lat: 50, lon: 4 });
  await service.put(`${depot}/sites`, {
    sites: ["a", "b", "c"].map((id) => ({ id, lat: 50, lon: 4, serviceSeconds: 60 })),
  });
  await drive({ depotId: "repairs", goal: { kind: "complete", quota: 3 } }, [
    ...["a", "b", "c"].map((siteId) => ({ id: siteId, siteId, kind: "visited", value: 600 })),
    { id: "done", siteId: "a", kind: "served", value: 900 },
    { id: "slip", siteId: "b", kind: "served", value: 900 },
    { id: "undo", siteId: "b", kind: "retracted", replaces: "slip" },
  ]);
  expect((await figures(depot)).totals).toMatchObject({ jobs: 1, jobSeconds: 900, stops: 3 });

  await service.delete(`${depot}/sites/a`);
  expect(await figures(depot)).toMatchObject({ totals: { jobs: 0 }, warnings: [expect.stringMatching(/^Deleted.*1/)] });
});

test.each(["csv", "xlsx"])("the sites' export as %s makes the same sites in another depot", async (format) => {
  const [from, to] = [`/v1/depots/from-${format}`, `/v1/depots/to-${format}`];
  const here = { lat: 50.123456, lon: 4.5 };
  const whole = {
    ...{ name: "Ash", address: "1 Quay Rd, Hull", notes: 'Gate "4711"\nMind the dog', contact: "0555 0100" },
    ...{
      fields: { Contract: "007", Phone: "Red" },
      tags: ["a,b", "c"],
      skills: ["lift"],
      required: true,
      stopSeconds: 90,
    },
    ...{ capacity: 200, visitEveryDays: 14, dueBy: "2027-04-01", priority: "high", visitOnceFrom: "2027-04-02" },
    openingHours: { mon: [{ from: "08:00", to: "12:00" }], sat: [{ from: "09:00", to: "24:00" }] },
    estimates: { demand: { expected: 30, min: 1, max: 90 } },
    switchedOff: { from: "2027-05-01", to: "2027-05-09" },
  };
  const sites = [
    { id: "01", ...here, ...whole },
    { id: "b", ...here, name: "Birch", demand: { samples: [1, 2] }, serviceSeconds: 600, switchedOff: true },
  ];
  for (const depot of [from, to]) await service.put(depot, here);
  await service.put(`${from}/sites`, { sites });
  await service.post(`${to}/imports/sites`, await bytesAt(`${from}/exports/sites?format=${format}`));
  expect(await service.get(`${to}/sites`)).toEqual(await service.get(`${from}/sites`));
});

test.each([
  ["job times alone", { serviceSeconds: { expected: 600 } }],
  ["amounts and job times", { demand: { max: 9 }, serviceSeconds: { expected: 600 } }],
])(
  "the export of sites with guesses of %s changes nothing when it is imported where it came from",
  async (_, estimates) => {
    const depot = "/v1/depots/again";
    await service.put(depot, { lat: 50, lon: 4 });
    await service.put(`${depot}/sites/a`, { lat: 50, lon: 4, name: "Ash", chanceUnavailable: 0.1, estimates });
    const file = await bytesAt(`${depot}/exports/sites`);
    expect(await service.post(`${depot}/imports/sites`, file)).toMatchObject({ count: 1, created: 0, updated: 0 });
  },
);

import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestService, type TestService } from "../support/test-service.js";

let service: TestService;
beforeAll(async () => void (service = await startTestService({ now: () => new Date("2027-03-10T12:00:00Z") })));
afterAll(() => service.close());

const FILE = "site,date,value\na,2027-03-01,1200\na,2027-03-02,26.78\na,2027-03-03,30";

async function depotWithHistory(id: string, file?: string) {
  const depot = `/v1/depots/${id}`;
  await service.put(depot, { lat: 50, lon: 4 });
  await service.put(`${depot}/sites/a`, { lat: 50.01, lon: 4, estimates: { demand: { expected: 30 } } });
  await service.put(`${depot}/sites/b`, { lat: 50.02, lon: 4, demand: 30 });
  if (file) await service.post(`${depot}/imports/history`, file);
  const all = async () => (await service.get(`${depot}/observations?siteId=a`)).items.toReversed();
  return {
    depot,
    all,
    history: async () => (await all()).map(({ date, value }: any) => `${date.slice(8)}: ${value ?? "shut"}`),
    correct: (observation: object, change: object) => service.post(`${depot}/corrections`, { observation, ...change }),
  };
}

test("a file's values are corrected, redated and removed, and the same file again undoes none of it", async () => {
  const { depot, all, history, correct } = await depotWithHistory("file", FILE);
  const [first, second, third] = await all();
  const { after } = await correct(first, { set: { value: 12 } });
  await correct(after, { set: { value: 120 } });
  await correct(third, { remove: true });
  await correct(second, { set: { date: "2027-03-01" } });
  expect(await history()).toEqual(["01: 26.78", "01: 120"]);

  expect(await service.post(`${depot}/imports/history`, FILE)).toMatchObject({ created: 0, updated: 0, removed: 0 });
  expect(await history()).toEqual(["01: 26.78", "01: 120"]);
});

test("a file that says something new replaces a corrected value, and is not counted beside it", async () => {
  const { depot, all, history, correct } = await depotWithHistory("newer", FILE);
  await correct((await all())[0], { set: { value: 120 } });
  await service.post(`${depot}/imports/history`, FILE.replace("1200", "125"));
  expect(await history()).toEqual(["01: 125", "02: 26.78", "03: 30"]);
});

test("a request that is sent again leaves its corrected value alone", async () => {
  const { depot, all, history, correct } = await depotWithHistory("request");
  const observations = [{ id: "scale-1", siteId: "a", date: "2027-03-04", value: 9 }];
  await service.post(`${depot}/observations`, { observations });
  await correct((await all())[0], { set: { date: "2027-03-05", unavailable: true } });
  await service.post(`${depot}/observations`, { observations });
  expect(await history()).toEqual(["05: shut"]);
});

test("a driver's value stays corrected through later reports, and goes if its report is withdrawn", async () => {
  const { all, history, correct } = await depotWithHistory("driven");
  const plan = await service.plan({ depotId: "driven", goal: { kind: "collect", quota: 5000 } });
  const run = await service.post(`/v1/plans/${plan.id}/runs`);
  const report = (sent: object) => service.post(`/v1/runs/${run.id}/reports`, { reports: [sent] }).then(service.idle);
  await report({ id: "1", siteId: "a", kind: "visited", value: 400 });
  await correct((await all())[0], { set: { value: 40, date: "2027-03-01" } });

  await report({ id: "2", siteId: "b", kind: "visited", value: 10 });
  expect(await history()).toEqual(["01: 40"]);
  await report({ id: "3", siteId: "a", kind: "retracted", replaces: "1" });
  expect(await history()).toEqual([]);
});

test("the record says who changed what and when, page by page, and a correction can be undone once", async () => {
  const { depot, all, history } = await depotWithHistory("record", FILE);
  const key = await service.post("/v1/keys", { name: "Late shift", role: "dispatcher" });
  const [observation] = await all();
  const removal = await service.as(key.key).post(`${depot}/corrections`, { observation, remove: true, reason: "Typo" });
  await service.post(`${depot}/corrections/${removal.id}/undo`);
  expect(await history()).toEqual(["01: 1200", "02: 26.78", "03: 30"]);
  expect((await service.send("POST", `${depot}/corrections/${removal.id}/undo`)).status).toBe(409);

  const newest = await service.get(`${depot}/corrections?limit=1`);
  expect(newest.items).toMatchObject([{ after: observation }]);
  const said = { at: "2027-03-10T12:00:00.000Z", by: "Late shift", reason: "Typo" };
  expect(await service.get(`${depot}/corrections?limit=1&cursor=${newest.nextCursor}`)).toEqual({
    items: [{ id: removal.id, ...said, original: observation, before: observation }],
    nextCursor: null,
  });
});

test("a correction is refused if a colleague was first, if it is dated ahead, or if it changes nothing", async () => {
  const { depot, all, correct } = await depotWithHistory("refused", FILE);
  const [first, second] = await all();
  await correct(first, { set: { value: 120 } });
  const status = async (body: object) => (await service.send("POST", `${depot}/corrections`, body)).status;
  expect(await status({ observation: first, set: { value: 12 } })).toBe(409);
  expect(await status({ observation: second, set: { date: "2027-03-11" } })).toBe(422);
  expect(await status({ observation: second, set: { value: 26.78 } })).toBe(422);
  expect(await status({ observation: second })).toBe(422);
});

test("what is learned follows a correction", async () => {
  const { depot, all, correct } = await depotWithHistory("learned", FILE);
  await correct((await all())[2], { remove: true });
  await correct((await all())[0], { set: { value: 28 } });
  const { basis } = (await service.get(`${depot}/sites/a/distributions`)).demand;
  expect(basis).toMatchObject({ observations: 2, suspectedTypos: [] });
});

import { expect, onTestFinished, test } from "vitest";
import { lookUpAddresses } from "../../src/operations/addresses/look-up-addresses.js";
import { putWaitingSites } from "../../src/operations/addresses/put-waiting-sites.js";
import { startMockGeocoder } from "../support/mock-geocoder.js";
import { startTestService } from "../support/test-service.js";
import { geocodeHandler } from "../../workers/geocode.js";

const DEPOT = "/v1/depots/yard";
const PLACES = {
  "4 Mill Lane": [{ lat: 50.001, lon: 8, street: "Mill Lane", number: "4" }],
  "Church Road": [{ lat: 50.002, lon: 8, street: "Church Road" }],
};

async function open(options: Parameters<typeof startTestService>[0]) {
  const service = await startTestService(options);
  onTestFinished(service.close);
  await service.put(DEPOT, { lat: 50, lon: 8 });
  return {
    ...service,
    wait: (sites: Parameters<typeof putWaitingSites>[2]) => putWaitingSites(service.context.db, "yard", sites),
    statuses: async () =>
      Object.fromEntries(
        (await service.get(`${DEPOT}/waiting-sites`)).items.map(({ id, status }: any) => [id, status]),
      ),
  };
}

test("sure addresses become whole sites, each asked for once, and the rest wait for a person", async () => {
  const server = await startMockGeocoder("nominatim", PLACES);
  const service = await open({ geocoder: server.open() });
  const mills = Array.from({ length: 12 }, (_, at) => ({
    id: `mill ${at}`,
    address: "4 Mill  Lane",
    notes: "Gate 1234",
  }));
  await service.wait([
    ...mills,
    { id: "church", name: "Church Road" },
    { id: "typo", address: "4 Mil Lane" },
    { id: "bare" },
  ]);
  await service.idle();

  expect((await service.get(`${DEPOT}/sites`)).items).toMatchObject(
    Array(12).fill({ lat: 50.001, lon: 8, notes: "Gate 1234" }),
  );
  expect(await service.statuses()).toEqual({ bare: "unasked", church: "vague", typo: "notFound" });
  expect(server.received).toHaveLength(3);

  await service.send("PATCH", `${DEPOT}/waiting-sites/typo`, { address: "4 Mill Lane" });
  await service.post(`${DEPOT}/waiting-sites/church/pin`, { lat: 50.0025, lon: 8 });
  await service.delete(`${DEPOT}/waiting-sites/bare`);
  await service.idle();
  expect(await service.get(`${DEPOT}/waiting-sites`)).toMatchObject({ total: 0, geocoder: { queued: 0 } });
  expect(await service.get(`${DEPOT}/sites/typo`)).toMatchObject({ lat: 50.001, address: "4 Mill Lane" });
  expect(await service.get(`${DEPOT}/sites/church`)).toMatchObject({ lat: 50.0025, name: "Church Road" });
});

test("with no geocoder they wait, until a site of the same id is saved or a pin that makes sense is set", async () => {
  const service = await open({});
  await service.wait([{ id: "a", address: "4 Mill Lane" }, { id: "b" }]);
  await service.idle();
  await service.put(`${DEPOT}/sites/a`, { lat: 50.1, lon: 8 });
  const pin = async (id: string, position: object) =>
    (await service.send("POST", `${DEPOT}/waiting-sites/${id}/pin`, position)).status;
  expect([await pin("a", { lat: 50.2, lon: 8 }), await pin("b", { lat: 8, lon: 50 })]).toEqual([404, 422]);
  expect(await service.statuses()).toEqual({ b: "unasked" });
  expect((await service.send("POST", `${DEPOT}/look-up`)).status).toBe(409);
});

test("workers keep to one rate between them, and what an outage left is looked up when asked again", async () => {
  const server = await startMockGeocoder("photon", PLACES);
  const service = await open({ workers: false, geocoder: server.open("/api", 600) });
  await service.wait(["4 Mill Lane", "Church Road", "Nowhere"].map((address) => ({ id: address, address })));
  expect((await service.get(`${DEPOT}/waiting-sites`)).geocoder).toMatchObject({ queued: 3, secondsLeft: 0.3 });

  server.outage = 429;
  await expect(lookUpAddresses(service.context, "yard")).rejects.toThrow("HTTP 429");
  await geocodeHandler(service.context).giveUp!({ subjectId: "yard", reason: "" });
  expect(Object.values(await service.statuses())).toEqual(["unanswered", "unanswered", "unanswered"]);

  server.outage = undefined;
  await service.post(`${DEPOT}/look-up`);
  await Promise.all([1, 2, 3].map(() => lookUpAddresses(service.context, "yard")));
  expect(await service.statuses()).toEqual({ "Church Road": "vague", Nowhere: "notFound" });
  const gaps = server.times.slice(1).map((time, at) => time - server.times[at]);
  expect(gaps.map((gap) => gap >= 99)).toEqual([true, true, true]);
});

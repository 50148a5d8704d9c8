import { describe, expect, test } from "vitest";
import { settle } from "../../../src/travel/addresses/match.js";
import { startMockGeocoder, type MockPlace } from "../../support/mock-geocoder.js";

const depot = { lat: 50, lon: 8 };
/** A thousandth of a degree north is 111 m. */
const at = (north: number, street: string, number?: string): MockPlace => ({
  lat: 50 + north / 1000,
  lon: 8,
  street,
  number,
});

describe.each(["nominatim", "photon"] as const)("%s", (kind) => {
  test.each<[string, MockPlace[], unknown]>([
    ["one house is taken", [at(1, "Mill Lane", "4")], { lat: 50.001, lon: 8 }],
    ["a namesake far away is no rival", [at(2000, "Mill Lane", "4"), at(1, "Mill Lane", "4")], { lat: 50.001 }],
    ["two matches 111 m apart are one place", [at(1, "Mill Lane", "4"), at(2, "Mill Lane", "4")], { lat: 50.001 }],
    ["two matches 1 km apart are in doubt", [at(1, "Mill Lane", "4"), at(10, "Mill Lane", "4")], "several"],
    ["a street alone is in doubt", [at(1, "Mill Lane")], "vague"],
    ["a match 222 km away is in doubt", [at(2000, "Mill Lane", "4")], "far"],
    ["no match is said to be none", [], "notFound"],
  ])("%s", async (_, places, expected) => {
    const server = await startMockGeocoder(kind, { "4 Mill Lane": places });
    const found = settle(await server.open().lookUp("4 Mill Lane", depot), depot);
    expect({ found }).toMatchObject({ found: expected });
  });

  test("it is asked near the depot, by name, with the operator's key, and the address stays one parameter", async () => {
    const server = await startMockGeocoder(kind, {});
    await server.open(`${kind === "photon" ? "/api" : "/search"}?key=k`).lookUp("Inn & Out #2?limit=9", depot);
    const [{ url, headers }] = server.received;
    // 0.27° north and south, and 0.27° / cos 50° = 0.42° east and west.
    const near =
      kind === "photon"
        ? { lat: "50.0000", lon: "8.0000" }
        : { format: "json", viewbox: "7.5800,49.7300,8.4200,50.2700" };
    expect(Object.fromEntries(new URL(url, server.url).searchParams)).toEqual({
      q: "Inn & Out #2?limit=9",
      limit: "5",
      key: "k",
      ...near,
    });
    expect(headers["user-agent"]).toBe("quotaroute");
  });
});

test.each([
  ["12 High St", at(1, "High Street", "12"), true],
  ["Hauptstr. 5, Köln", at(1, "Hauptstraße", "5"), true],
  ["3 St John’s Rd", at(1, "Saint John's Road", "3"), true],
  ["12 High St", at(1, "High Road", "12"), false],
  ["12 High St", at(1, "High Street", "121"), false],
])("Photon's match for %s counts as exact only if it is that house", async (address, place, exact) => {
  const server = await startMockGeocoder("photon", { [address]: [place] });
  expect(await server.open("/api").lookUp(address, depot)).toMatchObject([{ exact }]);
});

test("a server that is no geocoder is an error, and not an address that was not found", async () => {
  const server = await startMockGeocoder("photon", {});
  await expect(server.open("/maps").lookUp("4 Mill Lane", depot)).rejects.toThrow("check GEOCODER_URL");
});

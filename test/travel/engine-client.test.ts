import { expect, test } from "vitest";
import { resolveTravel } from "../../src/travel/resolve-travel.js";
import { startLoopbackServer } from "../support/loopback-server.js";
import { corner, startMockEngine } from "../support/mock-road-engine.js";

const patience = { timeoutSeconds: 30, attempts: 3, pauseSeconds: 0.001 };

function resolveOn(url: string, travel = {}, options = {}) {
  const sites = [{ id: "a", ...corner(1, 0), demand: 1 }];
  return resolveTravel(
    { goal: { kind: "collect", quota: 1 }, depot: corner(0, 0), travel: { kind: "osrm", ...travel }, sites },
    { engines: { osrm: url }, patience, ...options },
  );
}

test("an engine that fails twice and then answers gives its times", async () => {
  const engine = await startMockEngine("osrm");
  engine.outage = () => [503, 429][engine.received.length - 1];
  expect((await resolveOn(engine.url)).problem.travel).toHaveProperty("seconds.0", [0, 10]);
});

test("an engine that stays down fails with the reason, after three tries", async () => {
  const { url, received } = await startLoopbackServer((_, response) => response.writeHead(502).end());
  await expect(resolveOn(url)).rejects.toThrow("OSRM answered with HTTP 502");
  expect(received).toHaveLength(3);
});

test("a dropped connection fails with its cause, and without the engine's address", async () => {
  const { url } = await startLoopbackServer((_, response) => response.destroy());
  await expect(resolveOn(url)).rejects.toThrow(/^OSRM cannot be reached \([A-Z_]+\)$/);
});

test("a reply that stops halfway times out", async () => {
  const { url } = await startLoopbackServer((_, response) => response.write("{"));
  await expect(resolveOn(url, {}, { patience: { ...patience, timeoutSeconds: 0.05 } })).rejects.toThrow(
    "OSRM did not answer within 0.05 s",
  );
});

test.each([
  [200, "<html>", "a reply that cannot be read"],
  [200, '{"destinations":[]}', "a reply that cannot be read"],
  [302, "", "HTTP 302: check its address"],
  [400, '{"code":"InvalidQuery","message":"Malformed"}', "refused the request: Malformed"],
])("HTTP %i with %j is not tried again", async (status, body, reason) => {
  const server = await startLoopbackServer((_, response) => response.writeHead(status, { location: "/x" }).end(body));
  await expect(resolveOn(server.url)).rejects.toThrow(reason);
  expect(server.received).toHaveLength(1);
});

test("a request that allows straight lines falls back on them, and says so", async () => {
  const { url } = await startLoopbackServer((_, response) => response.writeHead(503).end());
  const { problem, warnings } = await resolveOn(url, { allowStraightLines: true });
  expect(problem.travel).toEqual({ kind: "straightLine" });
  expect(warnings).toEqual([expect.stringMatching(/^OSRM answered with HTTP 503\. This plan uses straight lines/)]);
});

test("a cancel stops the wait, and is no reason to fall back", async () => {
  const cancel = new AbortController();
  const { url, received } = await startLoopbackServer(() => cancel.abort(new Error("cancelled")));
  await expect(resolveOn(url, { allowStraightLines: true }, { signal: cancel.signal })).rejects.toThrow("cancelled");
  expect(received).toHaveLength(1);
});

test("the address's path, key and password go with every request", async () => {
  const { port, received } = await startMockEngine("osrm");
  await resolveOn(`http://fleet:p%40ss@127.0.0.1:${port}/roads/?key=k1`, { profile: "bike" });
  expect(received.length).toBeGreaterThan(1);
  for (const { url, headers } of received) {
    expect(url).toMatch(/^\/roads\/table\/v1\/bike\/20\.00\d000,10\.000000;.*&key=k1$/);
    expect(headers.authorization).toBe(`Basic ${btoa("fleet:p@ss")}`);
  }
});

import { EARTH_RADIUS_METRES } from "../../src/model/leg-seconds.js";
import type { Client, TestService } from "./test-service.js";

/** A place on the equator, this many seconds' drive east of a street's depot. */
export function east(seconds: number) {
  return { lat: 0, lon: (seconds / EARTH_RADIUS_METRES) * (180 / Math.PI) };
}

/** A depot at 0 on a straight street that is driven at one metre a second. Each site stands `at` seconds along it. */
export async function openStreet(
  client: Client,
  depotId: string,
  sites: Record<string, { at: number; [field: string]: unknown }>,
  settings: object = {},
) {
  const travel = { kind: "straightLine", speedKmh: 3.6, detourFactor: 1 };
  await client.put(`/v1/depots/${depotId}`, { ...east(0), travel, ...settings });
  for (const [id, { at, ...site }] of Object.entries(sites)) {
    await client.put(`/v1/depots/${depotId}/sites/${id}`, { ...east(at), ...site });
  }
}

export function stopsOf(plan: any, tour = 0): string[] {
  return plan.tours[tour].stops.map((stop: any) => stop.siteId);
}

/** Starts a run, and gives a driver for each crew. The first crew's stands at the top too. */
export async function driveRun(service: TestService, planId: string, start: object = {}) {
  const run = await service.post(`/v1/plans/${planId}/runs`, start);
  const path = `/v1/runs/${run.id}`;
  let count = 0;
  const drivers = run.crews.map((crew: any) => {
    const client = service.as(crew.token);
    const send = (...reports: object[]) => client.post(`${path}/reports`, { reports });
    const say = async (kind: string, siteId: string, value?: number, more: object = {}) =>
      (await send({ id: `r${++count}`, siteId, kind, value, ...more })).step;
    return { ...crew, client, send, say, ask: async () => (await send()).step };
  });
  return { ...drivers[0], id: run.id, path, drivers };
}

import { seededRandom } from "../../src/model/random.js";
import type { Client } from "./client.js";

/** What a town's site holds on average. */
export const MEAN_DEMAND = 20;

/** A made-up depot with `count` sites within about 5 km, each with a guess at what it holds. */
export async function openTown(client: Client, depotId: string, count: number, seed = 1): Promise<void> {
  const random = seededRandom(seed);
  const near = (degrees: number) => (degrees + (random() - 0.5) / 10).toFixed(5);
  const rows = Array.from({ length: count }, (_, index) => {
    const expected = Math.round(MEAN_DEMAND * (0.25 + 1.5 * random()));
    return [`s${index}`, near(45), near(5), 0, expected, 3 * expected].join();
  });
  await client.put(`/v1/depots/${depotId}`, { lat: 45, lon: 5, stopSeconds: 60 });
  await client.post(`/v1/depots/${depotId}/imports/sites`, ["id,lat,lon,min,expected,max", ...rows].join("\n"));
}

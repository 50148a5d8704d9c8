import type { TestService } from "./test-service.js";

let depots = 0;

/** A new depot with the sites of a file, and short ways to import into it and to look at it. */
export async function depotForImports(service: TestService, sites: string | null) {
  const path = `/v1/depots/depot-${++depots}`;
  await service.put(path, { lat: 52.1, lon: 5.1 });
  const depot = {
    path,
    sites: (file: string, query = "") => service.post(`${path}/imports/sites?${query}`, file),
    history: (rows: string, query = "") => service.post(`${path}/imports/history?${query}`, `site,date,value\n${rows}`),
    undo: ({ importId }) => service.send("POST", `${path}/imports/${importId}/undo`),
    stored: async () => (await service.get(`${path}/sites`)).items.map((site) => ({ ...site, expected: undefined })),
    waiting: async () => (await service.get(`${path}/waiting-sites`)).items.map(({ site }) => site),
    async observations() {
      const { items } = await service.get(`${path}/observations`);
      return items.map((row) => `${row.siteId} ${row.date.slice(8)} ${row.value}${row.reading ? " seen" : ""}`).sort();
    },
  };
  if (sites !== null) await depot.sites(sites);
  return depot;
}

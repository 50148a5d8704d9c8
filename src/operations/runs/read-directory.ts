import { z } from "zod";
import { driverDetailsSchema } from "../../model/site-record.js";
import { siteSchema } from "../../model/site.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { loadRun } from "./load-run.js";

export const directorySchema = z.object({
  items: z.array(
    siteSchema
      .pick({ id: true, name: true, lat: true, lon: true })
      .extend(driverDetailsSchema.pick({ address: true }).shape),
  ),
});

/** Every site that a crew may report on. Notes hold gate codes, so only the bundle has them, for the crew's own stops. */
export async function readDirectory(context: Context, runId: string): Promise<z.infer<typeof directorySchema>> {
  const { depotId } = await loadRun(context, context.db, runId);
  const sites = await findSites(context.db, depotId);
  return { items: sites.map(({ id, name, address, lat, lon }) => ({ id, name, address, lat, lon })) };
}

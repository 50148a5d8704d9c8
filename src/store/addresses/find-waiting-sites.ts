import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { waitingSiteSchema, type WaitingSite } from "./waiting-site.js";

const FORMAT = { name: "waiting site", version: 1, schema: waitingSiteSchema };

interface WaitingFilter {
  id?: string;
  status?: WaitingSite["status"];
  afterId?: string;
  limit?: number;
}

/** In the order of their ids. */
export async function findWaitingSites(
  db: Transaction,
  depotId: string,
  filter: WaitingFilter = {},
): Promise<WaitingSite[]> {
  const { id, status, afterId, limit } = filter;
  const rows = await db.waitingSite.findMany({
    where: { depotId, status, id: { equals: id, gt: afterId } },
    omit: { depotId: true },
    orderBy: { id: "asc" },
    take: limit,
  });
  return rows.map(({ formatVersion, ...row }) => decodeStored(FORMAT, row, formatVersion));
}

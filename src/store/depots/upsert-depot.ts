import type { Transaction } from "../database.js";
import { detailsOf } from "../details-column.js";
import { Prisma } from "../generated/client.js";
import { toJsonColumn } from "../json-column.js";
import type { DepotInput } from "./depot.js";

/** Creates the depot, or replaces its settings. The caller ends its transaction with `noteEvidence`. */
export async function upsertDepot(tx: Transaction, id: string, input: DepotInput): Promise<void> {
  const { name = null, lat, lon, timeZone, unit = null, stopSeconds, startTime, fillsUp } = input;
  const columns = {
    ...{ name, lat, lon, timeZone, unit, stopSeconds, startTime, fillsUp },
    travel: toJsonColumn(input.travel),
    crews: toJsonColumn(input.crews),
    details: detailsOf(input, Prisma.DepotScalarFieldEnum),
  };
  await tx.depot.upsert({ where: { id }, create: { id, ...columns }, update: columns, select: { id: true } });
}

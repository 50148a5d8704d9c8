import { toJsonColumn } from "../../store/json-column.js";
import type { Context } from "../context.js";
import { noteEvidence } from "../learning/note-evidence.js";
import type { Depot, DepotInput } from "./depot.js";

/** Creates the depot, or replaces its settings. Its sites, plans and runs stay. */
export async function saveDepot({ db }: Context, id: string, input: DepotInput): Promise<Depot> {
  const columns = {
    ...input,
    name: input.name ?? null,
    unit: input.unit ?? null,
    travel: toJsonColumn(input.travel),
    crews: toJsonColumn(input.crews),
  };
  await db.$transaction(async (tx) => {
    await tx.depot.upsert({ where: { id }, create: { id, ...columns }, update: columns, select: { id: true } });
    await noteEvidence(tx, id);
  });
  return { id, ...input };
}

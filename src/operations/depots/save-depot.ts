import type { Depot, DepotInput } from "../../store/depots/depot.js";
import { upsertDepot } from "../../store/depots/upsert-depot.js";
import type { Context } from "../context.js";
import { noteEvidence } from "../learning/note-evidence.js";

/** Creates the depot, or replaces its settings. Its sites, plans and runs stay. */
export async function saveDepot({ db }: Context, id: string, input: DepotInput): Promise<Depot> {
  await db.$transaction(async (tx) => {
    await upsertDepot(tx, id, input);
    await noteEvidence(tx, id);
  });
  return { id, ...input };
}

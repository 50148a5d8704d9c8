import { unlessBlank } from "../../model/scalars.js";
import { transact } from "../../store/database.js";
import type { Depot, DepotInput } from "../../store/depots/depot.js";
import { lockDepot } from "../../store/depots/lock-depot.js";
import { upsertDepot } from "../../store/depots/upsert-depot.js";
import type { Context } from "../context.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { checkPrecondition, versionOf, type Precondition } from "../version.js";
import { readDepot } from "./read-depots.js";

/** Creates the depot, or replaces its settings. Its sites, plans and runs stay. */
export function saveDepot(
  { db }: Context,
  id: string,
  input: DepotInput,
  precondition: Precondition = {},
): Promise<Depot> {
  return transact(db, async (tx) => {
    const stored = await lockDepot(tx, id);
    checkPrecondition(precondition, `depot "${id}"`, stored && versionOf(stored));
    // A depot that was stored without it plans as it always did, until someone asks.
    const looksAgain = input.looksAgain ?? (stored ? stored.looksAgain : true);
    await upsertDepot(tx, id, { ...input, looksAgain, name: unlessBlank(input.name) });
    await noteEvidence(tx, id);
    return readDepot(tx, id);
  });
}

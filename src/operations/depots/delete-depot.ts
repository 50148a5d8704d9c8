import { transact } from "../../store/database.js";
import { lockDepot } from "../../store/depots/lock-depot.js";
import { removeDepot } from "../../store/depots/remove-depot.js";
import type { Context } from "../context.js";
import { notFound } from "../refusal.js";
import { checkPrecondition, versionOf, type Precondition } from "../version.js";

/** Deletes the depot with all that it owns: sites, observations, plans, runs and schedules. */
export function deleteDepot({ db }: Context, id: string, precondition: Precondition = {}): Promise<void> {
  return transact(db, async (tx) => {
    const stored = await lockDepot(tx, id);
    if (!stored) throw notFound("depot", id);
    checkPrecondition(precondition, `depot "${id}"`, versionOf(stored));
    await removeDepot(tx, id);
  });
}

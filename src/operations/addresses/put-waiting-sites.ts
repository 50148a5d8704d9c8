import { InputError } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { enqueue } from "../../queue/outbox.js";
import { countWaitingSites } from "../../store/addresses/count-waiting-sites.js";
import { upsertWaitingSites } from "../../store/addresses/upsert-waiting-sites.js";
import type { UnplacedSite } from "../../store/addresses/waiting-site.js";
import type { Transaction } from "../../store/database.js";

/** Takes in sites that have no position, and has them looked up. A site that is saved under the same id replaces one. */
export async function putWaitingSites(tx: Transaction, depotId: string, sites: readonly UnplacedSite[]): Promise<void> {
  if (sites.length === 0) return;
  await upsertWaitingSites(tx, depotId, sites);
  if ((await countWaitingSites(tx, depotId)).total > PROBLEM_LIMITS.sites) {
    throw new InputError({ message: `at most ${PROBLEM_LIMITS.sites} of a depot's sites may wait for a position` });
  }
  await enqueue(tx, { kind: "geocode", subjectId: depotId });
}

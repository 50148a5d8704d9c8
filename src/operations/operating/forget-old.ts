import type { Queues } from "../../queue/queues.js";
import { forgetOldMatches } from "../../store/addresses/address-cache.js";
import { deleteLeftovers } from "../../store/operating/delete-leftovers.js";
import { forgetOldRoads } from "../../store/road-cache.js";
import type { Context } from "../context.js";

const DAY_MS = 86_400_000;
/** To BullMQ's `clean`. */
const NO_LIMIT = 0;

/** Deletes the service's own leftovers. Plans, runs, reports and observations are the user's, and stay. */
export async function forgetOld({ db, now }: Context, queues: Queues, retentionDays: number): Promise<void> {
  const before = new Date(now().getTime() - retentionDays * DAY_MS);
  await deleteLeftovers(db, before);
  await forgetOldRoads(db, now());
  await forgetOldMatches(db, now());
  // An outage of the queue is the relay's to report, and the next round makes up for this one.
  const queueIsUp = await queues.backend.ping().then(
    () => true,
    () => false,
  );
  if (!queueIsUp) return;
  for (const queue of Object.values(queues.byKind)) await queue.clean(retentionDays * DAY_MS, NO_LIMIT, "failed");
}

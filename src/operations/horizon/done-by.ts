import type { Transaction } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import { findJobsDoneLater } from "../../store/horizon/find-jobs-done-later.js";
import type { StoredSite } from "../../store/sites/site.js";
import { addDays, instantOf } from "../local-time.js";

/** Tells whether a site's job was done by the end of `date`. One that was done later is still open on it. */
export async function doneBy(
  db: Transaction,
  depot: Pick<Depot, "id" | "timeZone">,
  date: string,
): Promise<(site: StoredSite) => boolean> {
  const endsAt = instantOf(addDays(date, 1), "00:00", depot.timeZone);
  const later = new Set(await findJobsDoneLater(db, depot.id, date, endsAt));
  return ({ id, doneAt }) => doneAt !== undefined && !later.has(id);
}

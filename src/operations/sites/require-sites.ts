import { InputError } from "../../model/input-error.js";
import type { Transaction } from "../../store/database.js";
import { findSiteIds } from "../../store/sites/find-site-ids.js";

/** Throws an `InputError` that names each of `ids` which the depot has no site for, by the field that it came in. */
export async function requireSites(
  db: Transaction,
  depotId: string,
  ids: readonly string[],
  fieldAt: (index: number) => string,
): Promise<void> {
  if (ids.length === 0) return;
  const known = await findSiteIds(db, depotId, ids);
  const issues = ids.flatMap((id, index) =>
    known.has(id) ? [] : { field: fieldAt(index), message: `depot "${depotId}" has no site "${id}"` },
  );
  if (issues.length > 0) throw new InputError(issues);
}

import { idSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDepot, findDepots } from "../../store/depots/find-depots.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound } from "../refusal.js";

export async function readDepot(db: Transaction, id: string): Promise<Depot> {
  const depot = await findDepot(db, id);
  if (!depot) throw notFound("depot", id);
  return depot;
}

/** For all that does not plan. */
export async function readDepotWithoutTravel(db: Transaction, id: string): Promise<Omit<Depot, "travel">> {
  const depot = await findDepot(db, id, { travel: false });
  if (!depot) throw notFound("depot", id);
  return depot;
}

export async function listDepots({ db }: Context, query: PageQuery): Promise<Page<Depot>> {
  return pageOf(await findDepots(db, readCursor(query, idSchema), query.limit + 1), query, ({ id }) => id);
}

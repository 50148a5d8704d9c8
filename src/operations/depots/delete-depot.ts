import type { Context } from "../context.js";
import { notFound } from "../refusal.js";

/** Deletes the depot with all that it owns: sites, observations, plans, runs and schedules. */
export async function deleteDepot({ db }: Context, id: string): Promise<void> {
  const { count } = await db.depot.deleteMany({ where: { id } });
  if (count === 0) throw notFound("depot", id);
}

import { removeDepot } from "../../store/depots/remove-depot.js";
import type { Context } from "../context.js";
import { notFound } from "../refusal.js";

/** Deletes the depot with all that it owns: sites, observations, plans, runs and schedules. */
export async function deleteDepot({ db }: Context, id: string): Promise<void> {
  if (!(await removeDepot(db, id))) throw notFound("depot", id);
}

import { removeSite } from "../../store/sites/remove-site.js";
import type { Context } from "../context.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { notFound } from "../refusal.js";

/** Deletes the site with its observations. Plans that were made with it keep it. */
export async function deleteSite({ db }: Context, depotId: string, id: string): Promise<void> {
  await db.$transaction(async (tx) => {
    if (!(await removeSite(tx, depotId, id))) throw notFound("site", id);
    await noteEvidence(tx, depotId);
  });
}

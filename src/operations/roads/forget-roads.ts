import { forgetRoadsOf } from "../../store/road-cache.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";

/** Has the depot's next plan ask its road engine afresh, as after a new map was loaded. */
export async function forgetRoads({ db }: Context, depotId: string): Promise<void> {
  await readDepot(db, depotId);
  await forgetRoadsOf(db, depotId);
}

import { transact } from "../../store/database.js";
import { upsertDepot } from "../../store/depots/upsert-depot.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import { upsertSites } from "../../store/sites/upsert-sites.js";
import type { Context } from "../context.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { localDateOf } from "../local-time.js";
import { queuePlan } from "../plans/submit-plan.js";
import { EXAMPLE_DEPOT, exampleTown } from "./example-town.js";

const EXAMPLE_DEPOT_ID = "example";

/** One van's load. */
const QUOTA_KG = 1_200;

/** Stores the example as a depot like any other and queues a plan for it, all in one transaction. */
export function loadExample({ db, now }: Context): Promise<{ depotId: string; planId: string }> {
  const depotId = EXAMPLE_DEPOT_ID;
  const { sites, observations } = exampleTown(localDateOf(now(), EXAMPLE_DEPOT.timeZone));
  return transact(db, async (tx) => {
    await upsertDepot(tx, depotId, EXAMPLE_DEPOT);
    await upsertSites(tx, depotId, sites);
    await upsertObservations(tx, depotId, observations);
    await noteEvidence(tx, depotId);
    return { depotId, planId: await queuePlan(tx, now(), { depotId, goal: { kind: "collect", quota: QUOTA_KG } }) };
  });
}

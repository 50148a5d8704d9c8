import { drivenLegsOf, type DrivenDay } from "../../learning/times/driven-legs.js";
import type { Transaction } from "../../store/database.js";
import { findSites } from "../../store/sites/find-sites.js";
import { keepDrivenLegs } from "../../store/times/driven-legs.js";

interface DrivenRun extends Omit<DrivenDay, "ownStopSeconds"> {
  id: string;
  depotId: string;
  date: string;
}

/** Keeps what a run's standing reports tell of how long driving and stopping take. */
export async function keepLegs(tx: Transaction, run: DrivenRun): Promise<void> {
  const { id, depotId, date, problem, reports } = run;
  const ids = [...new Set(reports.filter(({ at }) => at !== undefined).map(({ siteId }) => siteId))];
  const sites = ids.length > 0 ? await findSites(tx, depotId, { ids }) : [];
  const ownStopSeconds = new Map(sites.map((site) => [site.id, site.stopSeconds]));
  await keepDrivenLegs(tx, id, { depotId, travel: problem.travel, date }, drivenLegsOf({ ...run, ownStopSeconds }));
}

import { learnTimes, type LearnedTimes } from "../../learning/times/learn-times.js";
import type { TrafficPeriod } from "../../model/weekly-traffic.js";
import type { Transaction } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import { findDrivenLegs } from "../../store/times/driven-legs.js";
import type { RequestedTravel } from "../../travel/requested-travel.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";

type DepotTimes = Pick<Depot, "id" | "stopSeconds" | "traffic" | "learnsTimes">;

/** What the reports' clock tells of the depot's own travel, whether or not its plans use that. */
export async function readTimes({ db, now }: Context, depotId: string, date?: string): Promise<LearnedTimes> {
  const depot = await readDepot(db, depotId);
  return learnedTimes(db, depot, depot.travel ?? { kind: "straightLine" }, date ?? localDateOf(now(), depot.timeZone));
}

/** What a plan for `date` goes by: what was learned, under what was given by hand. */
export async function timesInUse(
  db: Transaction,
  depot: DepotTimes,
  travel: RequestedTravel,
  date: string,
): Promise<{ stopSeconds: number; traffic: TrafficPeriod[] }> {
  const learned = depot.learnsTimes === false ? undefined : await learnedTimes(db, depot, travel, date);
  return {
    stopSeconds: depot.stopSeconds || (learned?.stopSeconds ?? 0),
    traffic: [...(learned?.traffic ?? []), ...(depot.traffic ?? [])],
  };
}

async function learnedTimes(
  db: Transaction,
  depot: DepotTimes,
  travel: RequestedTravel,
  date: string,
): Promise<LearnedTimes> {
  return learnTimes(await findDrivenLegs(db, { depotId: depot.id, travel, date }), depot.stopSeconds);
}

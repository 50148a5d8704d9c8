import { z } from "zod";
import { drivenLegSchema, type DrivenLeg } from "../../learning/times/driven-legs.js";
import { STRAIGHT_LINE_DEFAULTS } from "../../model/leg-seconds.js";
import type { RequestedTravel } from "../../travel/requested-travel.js";
import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";
import { decodeStored } from "../stored-json.js";

const FORMAT = { name: "run's legs", version: 1, schema: z.array(drivenLegSchema) };

/** Months of one van's days, and weeks of a fleet's. */
const RUNS_READ = 120;

interface LegsKey {
  depotId: string;
  /** What the legs were timed against. Under another speed, say, the same factors would be wrong. */
  travel: RequestedTravel;
  date: string;
}

/** Replaces what is kept of the run. */
export async function keepDrivenLegs(tx: Transaction, runId: string, key: LegsKey, legs: DrivenLeg[]): Promise<void> {
  const id = { depotId: key.depotId, runId };
  await tx.drivenLegs.deleteMany({ where: id });
  if (legs.length === 0) return;
  await tx.drivenLegs.createMany({ data: { ...id, travel: nameOf(key.travel), date: toDateColumn(key.date), legs } });
}

/** Those of the depot's latest runs up to the date. */
export async function findDrivenLegs(db: Transaction, { depotId, travel, date }: LegsKey): Promise<DrivenLeg[]> {
  const rows = await db.drivenLegs.findMany({
    where: { depotId, travel: nameOf(travel), date: { lte: toDateColumn(date) } },
    orderBy: [{ date: "desc" }, { runId: "desc" }],
    take: RUNS_READ,
  });
  return rows.flatMap(({ legs, formatVersion }) => decodeStored(FORMAT, legs, formatVersion));
}

/** A road engine's times are frozen as a matrix. */
function nameOf(travel: RequestedTravel): string {
  if (travel.kind !== "straightLine") return "matrix";
  const { speedKmh = STRAIGHT_LINE_DEFAULTS.speedKmh, detourFactor = STRAIGHT_LINE_DEFAULTS.detourFactor } = travel;
  return `straightLine ${speedKmh} ${detourFactor}`;
}

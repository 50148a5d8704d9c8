import type { Transaction } from "../database.js";
import { textOf, type StoredObservation } from "../observations/observation.js";
import type { Correction } from "./correction.js";
import { findCorrections } from "./find-corrections.js";
import { lockCorrections } from "./lock-corrections.js";

/** The last correction of each original, oldest first. */
export function standingCorrections(corrections: readonly Correction[]): Correction[] {
  const last = new Map(corrections.map((correction) => [textOf(correction.original), correction]));
  return corrections.filter((correction) => last.get(textOf(correction.original)) === correction);
}

/**
 * What a source says, as it is to be stored. An observation that was corrected stays so however often its source
 * repeats it. If the source says something new, that counts.
 */
export async function withCorrections(
  tx: Transaction,
  depotId: string,
  observations: readonly StoredObservation[],
): Promise<StoredObservation[]> {
  await lockCorrections(tx, depotId, "read");
  const corrections = await findCorrections(tx, depotId, [...new Set(observations.map(({ siteId }) => siteId))]);
  const corrected = new Map(corrections.map(({ original, after }) => [textOf(original), after ? [after] : []]));
  return observations.flatMap((observation) => corrected.get(textOf(observation)) ?? observation);
}

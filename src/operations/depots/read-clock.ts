import { z } from "zod";
import { utcOffsetsAround, utcOffsetsSchema } from "../../model/utc-offsets.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "./read-depots.js";

/** Time zone data of different ages disagree only about recent laws. */
const DAYS_COVERED = 730;

export const depotClockSchema = z
  .object({ timeZone: z.string(), utcOffsets: utcOffsetsSchema })
  .meta({ id: "DepotClock" });

export type DepotClock = z.infer<typeof depotClockSchema>;

/** What a page needs to tell the same times as the service's sheets and exports. */
export async function readClock({ db, now }: Context, depotId: string): Promise<DepotClock> {
  const { timeZone } = await readDepotWithoutTravel(db, depotId);
  return { timeZone, utcOffsets: utcOffsetsAround(now(), DAYS_COVERED, timeZone) };
}

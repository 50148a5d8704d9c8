import { IANAZone } from "luxon";
import { z } from "zod";
import { instantSchema } from "./scalars.js";

export const utcOffsetsSchema = z
  .array(z.object({ from: instantSchema, to: instantSchema, minutes: z.number().describe("Ahead of UTC.") }))
  .describe("The depot's time zone as the service knows it. A browser's own data may be older, or newer.");

export type UtcOffsets = z.infer<typeof utcOffsetsSchema>;

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
/** No zone has changed its clocks and changed them back within this. */
const STEP = 5 * DAY;

/** The stretches of one offset each that cover `days` before and after an instant. */
export function utcOffsetsAround(instant: Date, days: number, timeZone: string): UtcOffsets {
  const zone = IANAZone.create(timeZone);
  const midnight = Math.floor(instant.getTime() / DAY) * DAY;
  const [first, last] = [midnight - days * DAY, midnight + (days + 1) * DAY];
  const edges = [first];
  for (let from = first; from < last; from += STEP) {
    let [before, after] = [from, Math.min(last, from + STEP)];
    if (zone.offset(before) === zone.offset(after)) continue;
    while (after - before > MINUTE) {
      const middle = before + Math.floor((after - before) / MINUTE / 2) * MINUTE;
      if (zone.offset(middle) === zone.offset(before)) before = middle;
      else after = middle;
    }
    edges.push(after);
  }
  const iso = (at: number): string => new Date(at).toISOString();
  return edges.map((from, index) => ({
    from: iso(from),
    to: iso(edges[index + 1] ?? last),
    minutes: zone.offset(from),
  }));
}

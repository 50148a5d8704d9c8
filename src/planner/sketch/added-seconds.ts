import type { LegSeconds } from "../../model/leg-seconds.js";
import type { Setting } from "../setting.js";

/** How much longer a crew's day gets if it goes on to one more stop: the leg, the visit and the change in the way home. */
export function addedSecondsOf({ legSeconds, shifts }: Setting, visitSeconds: Float64Array, crew: number): LegSeconds {
  // A crew that never sets out has no way home.
  const homeSeconds = shifts[crew].homeSeconds.with(shifts[crew].start, 0);
  return (from, to) => legSeconds(from, to) + visitSeconds[to] + homeSeconds[to] - homeSeconds[from];
}

import type { LegSeconds } from "../../../model/leg-seconds.js";
import type { Instance } from "../../instance.js";

/**
 * How much longer a crew's day gets if it goes on to one more stop: the leg, the visit and the change in the way home.
 * It is finite, so that it can be summed and subtracted freely.
 */
export function addedSecondsOf(instance: Instance, visitSeconds: Float64Array, crew: number): LegSeconds {
  const { legSeconds, forbiddenSeconds } = instance;
  const homeSeconds = instance.vehicles[crew].homeSeconds.map((seconds) => (seconds < Infinity ? seconds : 0));
  return (from, to) => {
    const leg = legSeconds(from, to);
    return (leg < Infinity ? leg : forbiddenSeconds) + visitSeconds[to] + homeSeconds[to] - homeSeconds[from];
  };
}

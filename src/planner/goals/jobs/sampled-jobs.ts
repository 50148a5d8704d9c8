import { simulatedDays, type Sampling } from "../../forecast/simulated-days.js";
import type { Instance } from "../../instance.js";

/** Keeps the days that a rule is fitted to apart from the days that forecast it, which would flatter it. */
const FITTING_SEED_OFFSET = 2 ** 40;

/** Each site's job on each of some days. Infinity where it is shut, or where the job is not worth doing. */
export function sampledJobs({ problem, sites }: Instance, { days, seed }: Sampling): (site: number) => Float64Array {
  const find = simulatedDays(problem, { days, seed: seed + FITTING_SEED_OFFSET });
  const dearest = problem.shortfallSecondsPerUnit ?? Infinity;
  const known: (Float64Array | undefined)[] = sites.map(() => undefined);
  return (site) =>
    (known[site] ??= new Float64Array(days).map((_, day) => {
      const seconds = find(sites[site].id, day);
      return seconds === null || seconds > dearest ? Infinity : seconds;
    }));
}

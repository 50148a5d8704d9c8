import type { Instance } from "../instance.js";
import type { Choice, Finding, Progress } from "./progress.js";

/** The state is the number of jobs still to do, and there are sure to be that many. */
export function onTheSpotProgress(instance: Instance, quota: number): Progress<number> {
  return {
    start: quota,
    keyOf: String,
    findingsAt: (site, toDo) =>
      jobFindings(instance, site, toDo, (seconds) => [
        { seconds: 0, state: toDo },
        ...(toDo > 0 ? [{ seconds, state: toDo - 1 }] : []),
      ]),
    secondsToStop: (toDo) => (toDo === 0 ? 0 : Infinity),
  };
}

/** The state is the shortest jobs seen, as many as the quota, rising. They are done when the crew stops. */
export function deferredProgress(instance: Instance, quota: number): Progress<readonly number[]> {
  return {
    start: [],
    keyOf: (jobs) => jobs.join(),
    findingsAt: (site, jobs) =>
      jobFindings(instance, site, jobs, (seconds) => [
        { seconds: 0, state: [...jobs, seconds].sort((a, b) => a - b).slice(0, quota) },
      ]),
    secondsToStop: (jobs, isExhausted) =>
      jobs.length === quota || isExhausted ? jobs.reduce((sum, seconds) => sum + seconds, 0) : Infinity,
  };
}

function jobFindings<State>(
  { jobs, chanceAvailable }: Instance,
  site: number,
  ifShut: State,
  choicesFor: (seconds: number) => Choice<State>[],
): Finding<State>[] {
  const { values, probabilities } = jobs[site];
  const open = chanceAvailable[site];
  return [
    ...values.map((seconds, index) => ({ chance: open * probabilities[index], choices: choicesFor(seconds) })),
    { chance: 1 - open, choices: [{ seconds: 0, state: ifShut }] },
  ].filter(({ chance }) => chance > 0);
}

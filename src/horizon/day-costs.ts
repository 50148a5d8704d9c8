import type { Problem } from "../model/problem.js";
import type { DayCosts } from "./rota/rota.js";
import type { Calendar } from "./working-days.js";

/** Jobs that have yet to come in will share a later day's driving: this much more of it each day, up to a limit. */
const SHARED = { perDay: 0.3, most: 0.8 };
/** A job short of today's quota outweighs any detour. */
const SHORT_SECONDS = 30_000;
/** What each job is worth that stands between tomorrow and too few for its quota. */
const RESERVE_SECONDS = 1_200;

/** What a second of driving counts on a day of the calendar, by its index. */
export function weightOfJobDriving(day: number): number {
  return 1 - Math.min(SHARED.most, SHARED.perDay * day);
}

/** `needs` is how many of the problem's sites the rota has. */
export function dayCostsOf({ goal, sites }: Problem, { days }: Calendar, needs: number): DayCosts {
  if (goal.kind === "collect") return { weights: days.map(() => 1), ofStopToday: () => 0 };
  // Jobs that need not be done may make up the quota just as well, and the rota knows nothing of them.
  const quota = Math.max(0, goal.quota - (sites.length - needs));
  return {
    weights: days.map((_, day) => weightOfJobDriving(day)),
    ofStopToday: (stops) => {
      if (stops < quota) return -SHORT_SECONDS;
      return needs - stops <= quota ? RESERVE_SECONDS : 0;
    },
  };
}

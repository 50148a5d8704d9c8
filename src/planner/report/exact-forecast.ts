import type { LegMetres } from "../../model/leg-metres.js";
import type { Forecast } from "../../model/plan.js";
import type { TourForecast } from "../forecast/tour-record.js";
import type { QuotaProfile, Timeline } from "../timetable/timeline.js";
import { HOME, type Timetable } from "../timetable/timetable.js";

const DONE_BY_POINTS = 40;

/**
 * One crew's forecast by recursion. The spread of its day and its times of arrival are right only where no job is done,
 * so that the day can end only as its timetable says.
 */
export function exactForecast(
  timetable: Timetable,
  crew: number,
  { visits }: Timeline,
  { chanceShort, jobSeconds, expectedShortfall }: QuotaProfile,
  legMetres: LegMetres | undefined,
): TourForecast {
  const { afterQuota, begin, finish, length, places, vehicle } = timetable;
  // By position: the chance of going on from it for the quota, and of being there with no more to do for that.
  const onward = new Array<number>(length + 1).fill(0);
  let expectedSeconds = finish[0] - vehicle.startSeconds;
  const stops = visits.flatMap(({ crew: whose, position, known }, index) => {
    if (whose !== crew) return [];
    const chanceOfVisit = (onward[position - 1] = chanceShort[known]);
    expectedSeconds += chanceOfVisit * (finish[position] - finish[position - 1]) + (jobSeconds[index] ?? 0);
    // A crew goes no further than its last stop, whoever meets the quota after that.
    const chanceDone = 1 - chanceShort[position < length ? index + 1 : visits.length];
    return { chanceOfVisit, arrivalSeconds: begin[position], chanceDone };
  });
  const endings = onward.map((chance, position) => (onward[position - 1] ?? 1) - chance);
  const done = endings.slice();
  let metres = 0;
  const drive = (chance: number, from: number, to: number | undefined): void => {
    const leg = chance > 0 && to !== undefined ? (legMetres?.(places[from], to) ?? 0) : 0;
    if (leg < Infinity) metres += chance * leg;
  };
  done.forEach((chance, position) => {
    const next = afterQuota[position];
    drive(onward[position], position, places[position + 1]);
    if (next === HOME) return drive(position > 0 ? chance : 0, position, vehicle.end);
    drive(chance, position, places[next]);
    done[next] += chance;
    stops[next - 1].chanceOfVisit = Math.min(1, stops[next - 1].chanceOfVisit + chance);
  });
  const forecast: Forecast = {
    expectedSeconds,
    ...spreadOf(timetable, endings),
    chanceOfQuota: 1 - chanceShort[visits.length],
    expectedShortfall,
    ...(legMetres && { expectedMetres: metres }),
    method: "exact",
  };
  return { forecast, stops };
}

/** One crew's day on a collect tour ends at one of its stops, so the distribution of its length is known in full. */
function spreadOf(
  { finish, vehicle }: Timetable,
  chances: number[],
): Pick<Forecast, "p50Seconds" | "p90Seconds" | "doneBy"> {
  const endings = chances
    .map((chance, position) => ({ seconds: finish[position], chance }))
    .filter(({ chance }) => chance > 1e-12)
    .sort((a, b) => a.seconds - b.seconds);
  let covered = 0;
  const doneBy = endings.map(({ seconds, chance }) => ({ seconds, chance: Math.min(1, (covered += chance)) }));
  const reaching = (chance: number): Forecast["doneBy"][number] =>
    doneBy.find((point) => point.chance >= chance - 1e-9) ?? doneBy[doneBy.length - 1];
  const levels = Array.from({ length: DONE_BY_POINTS }, (_, index) => Math.min(0.999, (index + 1) / DONE_BY_POINTS));
  return {
    p50Seconds: reaching(0.5).seconds - vehicle.startSeconds,
    p90Seconds: reaching(0.9).seconds - vehicle.startSeconds,
    doneBy: [...new Set([0.001, ...levels].map(reaching))],
  };
}

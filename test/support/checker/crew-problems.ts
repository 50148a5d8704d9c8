// Seeded problems with crews and constraints. All times are whole seconds and small, so that ties are common.
import { upTo } from "../enumeration.js";

export interface Shape {
  rule: "collect" | "onTheSpot" | "deferred";
  sites: number;
  crews: number;
  /** Every site gives the same on every day. */
  isCertain?: boolean;
}

export function crewProblem(random: () => number, { rule, sites: siteCount, crews: crewCount, isCertain }: Shape): any {
  const whole = (from, to) => from + Math.floor((to - from + 1) * random());
  const sometimes = (chance, fields) => (random() < chance ? fields : {});
  const point = () => ({ x: whole(-20, 20), y: whole(-20, 20) });
  const either = (low, high) => {
    const chance = whole(2, 8) / 10;
    return isCertain ? high : { values: [low, high], probabilities: [chance, 1 - chance] };
  };
  const horizon = 60 + 12 * Math.ceil(siteCount / crewCount);
  const window = (fromSeconds) => ({ fromSeconds, toSeconds: fromSeconds + whole(10, 60) });

  const sites = upTo(siteCount).map((index) => ({
    id: `s${index}`,
    ...point(),
    stopSeconds: whole(0, 5),
    ...(rule === "collect"
      ? { demand: either(whole(0, 1), whole(2, 5)) }
      : { serviceSeconds: either(whole(0, 10), whole(11, 40)) }),
    ...sometimes(isCertain ? 0 : 0.15, { chanceUnavailable: 0.25 }),
    ...sometimes(0.4, { open: upTo(whole(1, 2)).map(() => window(whole(0, horizon / 2))) }),
    ...sometimes(0.2, { skills: [random() < 0.5 ? "crane" : "keys"] }),
    ...sometimes(0.8 / siteCount, { required: true }),
  }));

  const most = Math.ceil(((rule === "collect" ? 1.5 : 0.4) * siteCount) / crewCount);
  const quotas = upTo(crewCount).map(() => whole(1, most));
  const isShared = random() < 0.5;
  const crews = quotas.map((quota, index) => ({
    id: `crew${index}`,
    ...(!isShared && { quota }),
    skills: ["crane", "keys"].filter(() => random() < 0.6),
    ...sometimes(0.7, { shiftSeconds: whole(horizon / 2, 2 * horizon) }),
    ...sometimes(0.3, { start: { id: `start${index}`, ...point() } }),
    ...sometimes(0.2, { end: { id: `end${index}`, ...point() } }),
    ...sometimes(0.1, { [random() < 0.5 ? "start" : "end"]: `s${whole(0, siteCount - 1)}` }),
  }));

  const depot = { id: "depot", x: 0, y: 0 };
  const quota = quotas.reduce((sum, own) => sum + own);
  const terminals = crews.flatMap(({ start, end }: any) => [start, end]).filter((place) => typeof place === "object");
  return {
    goal: rule === "collect" ? { kind: "collect", quota } : { kind: "complete", quota, selection: rule },
    depot,
    sites,
    crews,
    travel: random() < 0.7 ? { kind: "plane", round: true } : hillyRoads([depot, ...sites, ...terminals]),
    ...sometimes(0.2, { returnToDepot: false }),
    ...sometimes(0.2, { shortfallSecondsPerUnit: whole(20, 100) }),
    ...sometimes(rule === "collect" && !isCertain ? 0.2 : 0, { dayLevel: either(0.5, 1) }),
  };
}

/** A grid of streets on which north is uphill. */
function hillyRoads(places) {
  const leg = (from, to) => Math.abs(to.x - from.x) + Math.abs(to.y - from.y) * (to.y > from.y ? 2 : 1);
  const seconds = places.map((from) => places.map((to) => Math.ceil(leg(from, to) / 2)));
  return { kind: "matrix", places: places.map(({ id }) => id), seconds };
}

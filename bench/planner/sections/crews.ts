import type { Problem } from "../../../src/model/problem.js";
import { seededRandom } from "../../../src/model/random.js";
import type { Site } from "../../../src/model/site.js";
import { measure, ratioOf, type Measurement } from "../measure.js";
import { between, problemFrom, withQuota, type Recipe } from "../problems.js";
import { dayCell, meanCell, printHead, printRow, ratioCell } from "../table.js";

const CREWS = 5;
const HOUR = 3600;
/** The share of sites that are open for two or three hours alone. */
const WITH_OPENING_HOURS = 0.3;

interface Fleet extends Pick<Recipe, "kind" | "layout"> {
  quotas: "own" | "shared";
  /** Left out: no shifts, and no opening hours. */
  shiftHours?: number;
}

const FLEETS: Fleet[] = [
  { kind: "day level", layout: "uniform", quotas: "own" },
  { kind: "bins", layout: "clustered", quotas: "own", shiftHours: 5 },
  { kind: "on the spot", layout: "uniform", quotas: "own", shiftHours: 8 },
  { kind: "doors", layout: "uniform", quotas: "shared", shiftHours: 5 },
  { kind: "bins", layout: "clustered", quotas: "shared", shiftHours: 4 },
];

export function crewsSection(seed: number): void {
  const note =
    "The crews' expected seconds in all by `best`, and the others' as a multiple of them. " +
    "After each comes the share of the quota that is missed on average, which counts before the time.";
  printHead("Five crews on 1,000 sites", note, ["problem", "crews sent", "best", "one after another", "means"]);
  const ratios = FLEETS.map((fleet) => {
    const problem = fleetProblem(fleet, seed);
    const missed = ({ forecast }: Measurement): string =>
      `${((100 * forecast.expectedShortfall) / problem.goal.quota).toFixed(3)}%`;
    const best = measure(problem, "best");
    const others = [measure(problem, "oneAfterAnother"), measure(problem, "means")];
    const clock = fleet.shiftHours ? `, ${fleet.shiftHours} h shifts, opening hours` : "";
    printRow([
      `${fleet.kind}, ${fleet.layout}, ${fleet.quotas} quota${clock}`,
      `${best.crewsOut}`,
      `${dayCell(best)}, ${missed(best)}`,
      ...others.map((other) => `${ratioCell(other, best)}, ${missed(other)}`),
    ]);
    return others.map((other) => ratioOf(other, best));
  });
  printRow(["mean", "", "", ...ratios[0].map((_, method) => meanCell(ratios.map((row) => row[method])))]);
}

/** Each crew has as much to do as the single crew of the other sections. */
function fleetProblem({ kind, layout, quotas, shiftHours }: Fleet, seed: number): Problem {
  const single = problemFrom({ kind, layout, sites: 1000, seed });
  const random = seededRandom(seed);
  const withHours = (site: Site): Site => {
    if (shiftHours === undefined || random() >= WITH_OPENING_HOURS) return site;
    const fromSeconds = Math.round(HOUR * between(random, 0, shiftHours - 2));
    return { ...site, open: [{ fromSeconds, toSeconds: fromSeconds + Math.round(HOUR * between(random, 2, 3)) }] };
  };
  const crews = Array.from({ length: CREWS }, (_, index) => ({
    id: `crew ${index + 1}`,
    ...(quotas === "own" && { quota: single.goal.quota }),
    ...(shiftHours !== undefined && { shiftSeconds: HOUR * shiftHours }),
  }));
  return withQuota({ ...single, sites: single.sites.map(withHours), crews }, CREWS * single.goal.quota);
}

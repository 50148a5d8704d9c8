// A made-up charity's clothing bins. They lie over a real town, so that a map has streets under them, but no bin,
// name or weight is real.
import { seededRandom, type Random } from "../../model/random.js";
import type { DepotInput } from "../../store/depots/depot.js";
import type { StoredObservation } from "../../store/observations/observation.js";
import type { SiteInput } from "../../store/sites/site.js";
import { addDays } from "../local-time.js";

export const EXAMPLE_DEPOT: DepotInput = {
  name: "Example: clothing bins",
  lat: 52.6405,
  lon: -1.1185,
  timeZone: "Europe/London",
  unit: "kg",
  travel: { kind: "straightLine", speedKmh: 24, detourFactor: 1.3 },
  stopSeconds: 300,
  startTime: "08:00",
  fillsUp: true,
};

/** Kilometres east and north of the depot, and how freely its people give. */
const DISTRICTS = [
  { name: "Millbank", east: -1.0, north: -0.6, giving: 0.7 },
  { name: "Foxholes", east: 0.4, north: 2.2, giving: 0.8 },
  { name: "Larkfield", east: 3.0, north: 0.9, giving: 1.0 },
  { name: "Elm Rise", east: 2.9, north: -1.7, giving: 1.1 },
  { name: "Priory Park", east: 0.7, north: -3.0, giving: 1.5 },
  { name: "Weir End", east: -1.7, north: -3.6, giving: 0.9 },
  { name: "Westcroft", east: -3.5, north: -0.9, giving: 1.0 },
  { name: "Kiln Hill", east: -2.4, north: 2.1, giving: 0.7 },
];

/** Where a bin stands, and the kilograms that such a bin takes in on an ordinary day. */
const SPOTS = Object.entries({
  supermarket: 24,
  "retail park": 20,
  "recycling centre": 18,
  "leisure centre": 13,
  station: 12,
  "primary school": 11,
  library: 9,
  "church hall": 9,
  "petrol station": 8,
  "high street": 10,
  surgery: 6,
  allotments: 4,
});

const HISTORY_DAYS = 84;
const BIN_HOLDS_KG = 280;
const DISTRICT_RADIUS_KM = 1.15;
const KM_PER_DEGREE = 111.2;
const SEED = 7;

export interface ExampleTown {
  sites: (SiteInput & { id: string })[];
  observations: StoredObservation[];
}

/** The same town every time, with twelve weeks of emptyings that end on the day before `today`. */
export function exampleTown(today: string): ExampleTown {
  const random = seededRandom(SEED);
  const days = Array.from({ length: HISTORY_DAYS }, (_, day) => ({
    date: addDays(today, day - HISTORY_DAYS),
    level: spread(random, 0.2),
  }));
  const town: ExampleTown = { sites: [], observations: [] };
  for (const district of DISTRICTS) {
    for (const [spot, dailyKg] of SPOTS) {
      const id = `B${String(town.sites.length + 1).padStart(3, "0")}`;
      const name = `${district.name} ${spot}`;
      town.sites.push({ id, name, ...somewhereIn(district, random), tags: [district.name] });
      town.observations.push(...emptyings(id, dailyKg * district.giving * spread(random, 0.3), days, random));
    }
  }
  return town;
}

function somewhereIn({ east, north }: { east: number; north: number }, random: Random): { lat: number; lon: number } {
  const [km, angle] = [DISTRICT_RADIUS_KM * Math.sqrt(random()), 2 * Math.PI * random()];
  const kmPerDegreeEast = KM_PER_DEGREE * Math.cos((EXAMPLE_DEPOT.lat * Math.PI) / 180);
  return {
    lat: +(EXAMPLE_DEPOT.lat + (north + km * Math.sin(angle)) / KM_PER_DEGREE).toFixed(5),
    lon: +(EXAMPLE_DEPOT.lon + (east + km * Math.cos(angle)) / kmPerDegreeEast).toFixed(5),
  };
}

/** A bin fills unevenly, is emptied every few days, and now and then has a car parked in front of it. */
function* emptyings(
  siteId: string,
  dailyKg: number,
  days: readonly { date: string; level: number }[],
  random: Random,
): Generator<StoredObservation> {
  let heldKg = 0;
  for (const { date, level } of days) {
    const isHouseClearance = random() < 0.02;
    heldKg += dailyKg * spread(random, 0.7) * (isHouseClearance ? 5 : 1);
    if (random() > 0.22) continue;
    const seen = { siteId, date, measure: "demand", source: "example" } as const;
    if (random() < 0.03) yield { ...seen, unavailable: true };
    else {
      yield { ...seen, value: Math.round(Math.min(heldKg * level, BIN_HOLDS_KG)) };
      heldKg = 0;
    }
  }
}

/** A log-normal factor with a mean of 1, by the Box–Muller transform. */
function spread(random: Random, sigma: number): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return Math.exp(sigma * normal - sigma ** 2 / 2);
}

import { dateOf, dayOf } from "../../src/learning/calendar.js";
import { learn } from "../../src/learning/learn.js";
import { meanOf } from "../../src/model/outcomes.js";
import { seededRandom } from "../../src/model/random.js";

/** Day 0 is a Monday. */
export const dateAt = (day) => dateOf(dayOf("2024-01-01") + day);

/** Sites "0", "1", ... in a row from west to east, about 70 m apart. */
export const sitesInARow = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: `${index}`, lat: 50, lon: 8 + index / 1000 }));

/**
 * One row for each site and day. `rowOf({ site, day, random, noise })` gives a value, a row's other fields, or nothing
 * for no row. `noise(d)` is a factor with mean 1 and standard deviation d, at most 0.57.
 */
export function madeUpHistory(siteCount, days, rowOf, seed = 1) {
  const random = seededRandom(seed);
  const noise = (deviation) => 1 + deviation * Math.sqrt(3) * (2 * random() - 1);
  const observations = [];
  for (let day = 0; day < days; day++) {
    for (let site = 0; site < siteCount; site++) {
      for (const row of [rowOf({ site, day, random, noise }) ?? []].flat()) {
        observations.push({
          siteId: `${site}`,
          date: dateAt(day),
          ...(typeof row === "number" ? { value: row } : row),
        });
      }
    }
  }
  return { sites: sitesInARow(siteCount), observations, measure: "demand", date: dateAt(days) };
}

/** What `learn` gives, with its sites at hand by their numbers. */
export function learnedFrom(request) {
  const learned = learn(request);
  const site = (id) => learned.sites.find(({ siteId }) => siteId === `${id}`);
  const mean = (id) => meanOf(site(id).distribution);
  const average = (term) => learned.sites.reduce((sum, one) => sum + term(one), 0) / learned.sites.length;
  return { ...learned, site, mean, average, averageMean: average(({ distribution }) => meanOf(distribution)) };
}

/** The standard deviation over the mean. */
export function deviationOf(outcomes) {
  const mean = meanOf(outcomes);
  return Math.sqrt(meanOf({ ...outcomes, values: outcomes.values.map((value) => (value / mean - 1) ** 2) }));
}

export const chanceOf = ({ values, probabilities }, holds) =>
  values.reduce((sum, value, index) => sum + (holds(value) ? probabilities[index] : 0), 0);

/** For `expect(x).toEqual(about(10, 0.05))`: within that share of the truth. */
export const about = (truth, share) => ({
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
  asymmetricMatch: (value) => Math.abs(value - truth) <= share * truth,
  toAsymmetricMatcher: () => `${truth} ± ${share * 100}%`,
  toString: () => "About",
});

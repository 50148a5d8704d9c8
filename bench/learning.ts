import { learn } from "../src/learning/learn.js";
import type { Observation } from "../src/model/observation.js";
import { seededRandom } from "../src/model/random.js";

// Times one call of learn() in a fresh process, as a worker or the command line meets it, and then two warm ones.
const [SITES, DAYS, CALLS] = [1000, 365, 3];

const random = seededRandom(1);
const dateAt = (day: number): string => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
const sites = Array.from({ length: SITES }, (_, index) => ({
  id: `site-${index}`,
  lat: 50 + random() / 10,
  lon: 8 + random() / 10,
  tags: [`kind-${index % 5}`],
}));
const means = sites.map(() => 5 + 100 * random() ** 2);
const observations = Array.from({ length: DAYS }, (_, day): Observation[] => {
  const [date, level] = [dateAt(day), (0.7 + 0.6 * random()) * (day % 7 < 5 ? 1 : 1.4)];
  return sites.map(({ id }, site) => {
    const value = Math.round(means[site] * level * (random() + random()));
    const chance = random();
    if (chance < 0.01) return { siteId: id, date, unavailable: true };
    return chance < 0.03 ? { siteId: id, date, value, atLeast: true } : { siteId: id, date, value };
  });
}).flat();

console.log(`Learning ${SITES} sites from ${observations.length} observations, 1% shut and 2% censored`);
for (let call = 1; call <= CALLS; call++) {
  const [began, cpu] = [performance.now(), process.cpuUsage()];
  learn({ sites, observations, measure: "demand", date: dateAt(DAYS) });
  const { user, system } = process.cpuUsage(cpu);
  console.log(
    `call ${call}: ${((performance.now() - began) / 1e3).toFixed(2)} s, ${((user + system) / 1e6).toFixed(2)} s of CPU`,
  );
}

import { dateOf, dayOf, isWorkday, weekdayOf } from "../../src/learning/calendar.js";
import type { Draft } from "../../src/learning/learned-problem.js";
import type { Observation } from "../../src/model/observation.js";
import { seededRandom, type Random } from "../../src/model/random.js";
import type { World } from "../../src/weeks/world.js";

const FIRST_DATE = "2025-03-03";
const FIRST_DAY = dayOf(FIRST_DATE);
const DAYS = 26 * 7;
const HOUR = 3600;
const workingDays: World["terms"]["workingDays"] = ["mon", "tue", "wed", "thu", "fri"];

export interface Setting {
  seed: number;
  sites: number;
  crews: number;
  /** From the middle of the district to its edge. */
  km: number;
}

function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** A log-normal factor with a mean of 1. */
function factor(random: Random, sigma: number): number {
  return Math.exp(sigma * normal(random) - sigma ** 2 / 2);
}

/** A market town and villages of falling size, on a plane whose unit is a second's drive at 25 km/h. */
function district(random: Random, km: number): () => { x: number; y: number } {
  const radius = (km * HOUR) / 25;
  const villages = Array.from({ length: 9 }, (_, rank) => {
    const [angle, out] = [2 * Math.PI * random(), radius * Math.sqrt(random())];
    return { x: out * Math.cos(angle), y: out * Math.sin(angle), spread: radius / (5 + rank / 2) };
  });
  return () => {
    const { x, y, spread } = villages[Math.floor(villages.length * random() ** 1.4)];
    return { x: x + spread * normal(random), y: y + spread * normal(random) };
  };
}

function frame(goal: Draft["goal"], crews: number, crew: object): Omit<Draft, "sites"> {
  return {
    goal,
    depot: { x: 0, y: 0 },
    travel: { kind: "plane" },
    crews: Array.from({ length: crews }, (_, index) => ({ id: `${index + 1}`, ...crew })),
  };
}

/** Glass containers of three sizes fill faster at weekends, and lose what does not fit. Weekly rounds made the history. */
export function containers({ seed, sites: count, crews, km }: Setting): World {
  const random = seededRandom(seed);
  const place = district(random, km);
  const history: Observation[] = [];
  const truths = Array.from({ length: count }, (_, index) => {
    const site = { id: `${index}`, ...place(), stopSeconds: 420, capacity: [150, 250, 250, 450][index % 4] };
    const perDay = site.capacity * Math.min(0.22, 0.065 * factor(random, 0.6));
    const came = (day: number): number =>
      Math.round(
        perDay * (isWorkday(weekdayOf(day - 1)) ? 0.88 : 1.3) * factor(random, Math.min(1, 2.4 / Math.sqrt(perDay))),
      );
    let held = 0;
    for (let day = FIRST_DAY - 35; day < FIRST_DAY; day++) {
      held = Math.min(site.capacity, held + came(day));
      if (weekdayOf(day) !== Math.floor(index / 4) % 5) continue;
      history.push({ siteId: site.id, date: dateOf(day), value: held });
      held = 0;
    }
    const draws = Array.from({ length: DAYS }, (_, ahead) => came(FIRST_DAY + ahead) + (ahead === 0 ? held : 0));
    return { site: { ...site, visitEveryDays: index % 5 === 0 ? 21 : 14 }, draws };
  });
  const van = { shiftSeconds: 8 * HOUR, capacity: 1500, unloadSeconds: 900 };
  const draft = { ...frame({ kind: "collect", quota: 0 }, crews, van), sites: truths.map(({ site }) => site) };
  return {
    firstDate: FIRST_DATE,
    terms: { workingDays, overflowSecondsPerUnit: 45 },
    fillsUp: true,
    draftOn: () => draft,
    history,
    draw: (id, ahead) => truths[Number(id)].draws[ahead],
    capacityOf: (id) => truths[Number(id)].site.capacity,
  };
}

/** `sites` calls come in each week, due in 1 to 21 days. Each crew should do three a day. */
export function calls({ seed, sites: perWeek, crews, km }: Setting): World {
  const random = seededRandom(seed);
  const place = district(random, km);
  const workdayFrom = (day: number): number => (isWorkday(weekdayOf(day)) ? day : workdayFrom(day + 1));
  const jobs = Array.from({ length: (perWeek * DAYS) / 7 }, (_, index) => {
    const day = workdayFrom(FIRST_DAY - 4 + Math.floor(DAYS * random()));
    const expected = [1200, 1800, 3000, 4800][index % 4];
    const dueBy = dateOf(workdayFrom(Math.max(FIRST_DAY, day) + [1, 3, 7, 7, 14, 21, 21][Math.floor(7 * random())]));
    const site = { id: `${index}`, ...place(), stopSeconds: 240, tags: [`kind ${index % 4}`], expected, dueBy };
    return { site, date: dateOf(day), seconds: Math.round(expected * Math.min(3, factor(random, 0.45))) };
  });
  return {
    firstDate: FIRST_DATE,
    terms: { workingDays },
    fillsUp: false,
    draftOn: (today) => ({
      ...frame({ kind: "complete", quota: 3 * crews }, crews, { shiftSeconds: 8 * HOUR }),
      sites: jobs.filter(({ date }) => date <= today).map(({ site }) => site),
    }),
    history: [],
    draw: (id) => jobs[Number(id)].seconds,
  };
}

/** Hire bikes gather at racks, of which one in 75 changes its draw each day. The history knows a third of the racks. */
export function racks({ seed, sites: count, crews, km }: Setting): World {
  const random = seededRandom(seed);
  const place = district(random, km);
  const history: Observation[] = [];
  const truths = Array.from({ length: count }, (_, index) => {
    const newMean = (): number => Math.min(35, 4 * factor(random, 1));
    let mean = newMean();
    const find = (): number => Math.round(mean * factor(random, Math.min(0.9, Math.sqrt(0.1 + 1 / mean))));
    for (let day = FIRST_DAY - 10; day < FIRST_DAY && index % 3 === 0; day++) {
      history.push({ siteId: `${index}`, date: dateOf(day), value: find() });
    }
    const draws = Array.from({ length: DAYS }, () => {
      if (random() < 1 / 75) mean = newMean();
      return find();
    });
    return { site: { id: `${index}`, ...place(), stopSeconds: 200 }, draws };
  });
  const draft = { ...frame({ kind: "collect", quota: count }, crews, {}), sites: truths.map(({ site }) => site) };
  return {
    firstDate: FIRST_DATE,
    terms: { looksAgain: true },
    fillsUp: false,
    draftOn: () => draft,
    history,
    draw: (id, ahead) => truths[Number(id)].draws[ahead],
  };
}

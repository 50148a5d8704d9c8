import { z } from "zod";
import { observationSchema, type Observation } from "../model/observation.js";
import { outcomesOf } from "../model/outcomes.js";
import { parse } from "../model/parse.js";
import type { Learned, LearnedSite } from "./learned.js";
import { learnRequestSchema, type LearnRequest } from "./request.js";

const OUTCOMES = 12;

/** What each site may hold on `date`, or how long its job may take, from the observations before that day. */
export function learn(request: LearnRequest): Learned {
  const { sites, observations, measure, date } = parse(learnRequestSchema, request);
  const past = parse(z.array(observationSchema), observations).filter((row) => row.date < date);
  const own = new Map<string, Observation[]>(sites.map(({ id }) => [id, []]));
  for (const row of past) own.get(row.siteId)?.push(row);
  const pooled = quantilesOf(past);
  const learned = sites.map((site): LearnedSite => {
    const rows = own.get(site.id) ?? [];
    const guesses = [site.min, site.expected, site.max].filter((value) => value !== undefined);
    const given = site[measure];
    const options = [
      ["history", quantilesOf(rows)],
      ["guess", guesses],
      ["similarSites", pooled],
    ] as const;
    const [source, samples] = options.find(([, values]) => values.length > 0) ?? ["none", undefined];
    const distribution = given ?? (samples && { samples });
    return {
      siteId: site.id,
      ...(distribution !== undefined && { distribution: outcomesOf(distribution) }),
      chanceUnavailable: site.chanceUnavailable ?? rows.filter((row) => row.unavailable).length / (rows.length + 1),
      basis: {
        source: given === undefined ? source : "given",
        observations: rows.length,
        ownShare: given === undefined && source === "history" ? 1 : 0,
        suspectedTypos: [],
      },
    };
  });
  return { sites: learned.sort((a, b) => (a.siteId < b.siteId ? -1 : 1)) };
}

function quantilesOf(rows: Observation[]): number[] {
  const values = rows.flatMap(({ value }) => value ?? []).sort((a, b) => a - b);
  if (values.length <= OUTCOMES) return values;
  return Array.from({ length: OUTCOMES }, (_, index) => values[Math.floor(((index + 0.5) / OUTCOMES) * values.length)]);
}

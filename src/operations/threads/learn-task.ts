import { learn } from "../../learning/learn.js";
import type { Learned } from "../../learning/learned.js";
import type { LearnRequest, Told } from "../../learning/request.js";
import { summarised } from "../../learning/shapes/summary.js";
import type { PackedHistory } from "../../store/learning/read-histories.js";

type PackedObservation = [
  date: string,
  value: number | null,
  atLeast: boolean,
  unavailable: boolean,
  reading: boolean,
  percent: boolean,
  source: string,
];

export interface LearnInput extends Omit<LearnRequest, "observations"> {
  histories: PackedHistory[];
}

export function unpack({ siteId, json }: PackedHistory): Told[] {
  return (JSON.parse(json) as PackedObservation[]).map(
    ([date, value, atLeast, unavailable, reading, percent, source]) => ({
      siteId,
      date,
      value: value ?? undefined,
      atLeast,
      unavailable,
      reading,
      percent,
      source,
    }),
  );
}

export default function learnTask({ histories, ...request }: LearnInput): Learned {
  const { measure } = request;
  const sites = request.sites.map((site) => ({ ...site, [measure]: summarised(site[measure]) }));
  return learn({ ...request, sites, observations: histories.flatMap(unpack) });
}

import { learn } from "../../learning/learn.js";
import type { Learned } from "../../learning/learned.js";
import type { LearnRequest } from "../../learning/request.js";
import type { Observation } from "../../model/observation.js";
import type { PackedHistory } from "../../store/learning/read-histories.js";

type PackedObservation = [date: string, value: number | null, atLeast: boolean, unavailable: boolean];

export interface LearnInput extends Omit<LearnRequest, "observations"> {
  histories: PackedHistory[];
}

function unpack({ siteId, json }: PackedHistory): Observation[] {
  return (JSON.parse(json) as PackedObservation[]).map(([date, value, atLeast, unavailable]) => ({
    siteId,
    date,
    value: value ?? undefined,
    atLeast,
    unavailable,
  }));
}

export default function learnTask({ histories, ...request }: LearnInput): Learned {
  return learn({ ...request, observations: histories.flatMap(unpack) });
}

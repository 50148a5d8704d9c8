import { z } from "zod";
import { InputError } from "../model/input-error.js";
import { parseProblem } from "../model/parse-problem.js";
import { parse } from "../model/parse.js";
import type { Problem } from "../model/problem.js";
import { requestedTravelSchema, roadTravelSchema, type RequestedProblem, type RoadTravel } from "./requested-travel.js";

const kinds = requestedTravelSchema.options.map(({ shape }) => shape.kind.value);
const kindSchema = z.object({ travel: z.object({ kind: z.enum(kinds) }).optional() });

/** `parseProblem`, for a problem that may name a road engine. */
export function parseRequestedProblem(input: unknown): RequestedProblem {
  const kind = parse(kindSchema, input).travel?.kind;
  if (kind !== "osrm" && kind !== "valhalla") return parseProblem(input);
  const { travel } = parse(z.object({ travel: roadTravelSchema }), input);
  return { ...onStraightLines(input as object, travel), travel };
}

/** The same problem on straight lines, checked. They need what a road engine needs: `lat` and `lon` for every place. */
export function onStraightLines(problem: object, { kind }: RoadTravel): Problem {
  try {
    return parseProblem({ ...problem, travel: { kind: "straightLine" } });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map((issue) => ({ ...issue, message: issue.message.replace("straightLine", kind) })),
    );
  }
}

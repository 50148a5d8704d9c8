import { z } from "zod";
import { crewSchema, type Crew } from "../../model/crew.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";

/** Crews as a depot or a plan request gives them, with all the checks that need neither a goal nor the sites. */
export const crewsSchema = z
  .array(crewSchema)
  .min(1)
  .max(PROBLEM_LIMITS.crews)
  .superRefine((crews, context) => {
    const complain = (message: string, ...path: PropertyKey[]): void =>
      context.addIssue({ code: "custom", path, message });
    if (new Set(crews.map(({ id }) => id)).size < crews.length) complain("must each have an id of their own");
    for (const [index, crew] of crews.entries()) {
      if (crew.quota === undefined && crews.some(({ quota }) => quota !== undefined)) {
        complain("is required, since another crew has a quota of its own", index, "quota");
      }
      for (const terminal of ["start", "end"] as const) {
        if (!isOnEarth(crew[terminal])) complain("must be an id, or have lat and lon", index, terminal);
      }
    }
  });

function isOnEarth(terminal: Crew["start"]): boolean {
  if (typeof terminal !== "object") return true;
  const { id, lat, lon } = terminal;
  return lat === undefined && lon === undefined ? id !== undefined : lat !== undefined && lon !== undefined;
}

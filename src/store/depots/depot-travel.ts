import { z } from "zod";
import { secondsSchema } from "../../model/scalars.js";
import { requestedTravelSchema, type RequestedTravel } from "../../travel/requested-travel.js";

const MATRICES = ["seconds", "metres"] as const;

/** Travel as a depot or a plan request gives it. */
export const depotTravelSchema = z.preprocess(refuseFirstBadLeg, requestedTravelSchema.superRefine(checkTravel));

/** A matrix of text, say, would otherwise give a million complaints, and hold up every driver while they are worded. */
export function refuseFirstBadLeg(travel: unknown, context: z.RefinementCtx): unknown {
  for (const name of MATRICES) {
    const cells = (Object(travel) as Record<string, unknown>)[name];
    for (const [from, row] of (Array.isArray(cells) ? cells : []).entries()) {
      const to = Array.isArray(row) ? row.findIndex((leg) => leg !== null && !z.validate(secondsSchema, leg)) : -1;
      if (to < 0) continue;
      const message = `must be a number of ${name}, or null for a leg that cannot be driven`;
      context.addIssue({ code: "custom", path: [name, from, to], message });
      break;
    }
  }
  return travel;
}

function checkTravel(travel: RequestedTravel, context: z.RefinementCtx): void {
  const complain = (message: string, ...path: PropertyKey[]): void =>
    context.addIssue({ code: "custom", path, message });
  if (travel.kind === "plane") {
    complain("plane needs x and y, and a depot's sites have lat and lon: use straightLine", "kind");
  }
  if (travel.kind !== "matrix") return;
  const { seconds, places } = travel;
  for (const name of MATRICES) {
    const cells = travel[name] ?? seconds;
    if (cells.length !== seconds.length) complain(`must have ${seconds.length} rows, as the seconds do`, name);
    const ragged = travel[name]?.findIndex((row) => row.length !== seconds.length) ?? -1;
    if (ragged >= 0) complain(`must have ${seconds.length} entries, one for each row`, name, ragged);
  }
  if (places && (places.length !== seconds.length || new Set(places).size !== places.length)) {
    complain(`must have ${seconds.length} different ids, one for each row`, "places");
  }
}

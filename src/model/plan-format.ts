import type { Plan } from "./plan.js";
import type { Problem } from "./problem.js";

/** The format of a problem's plans: 2 if the rules of version 1, which a phone may still hold, would drive them wrongly. */
export function planFormatOf({ crews = [], sites, traffic = [] }: Problem): Plan["formatVersion"] {
  const needsNewerRules =
    traffic.length > 0 ||
    sites.some((site) => site.skipSeconds || site.mustBeDone) ||
    crews.some(
      (crew) =>
        crew.capacity ||
        crew.startSeconds ||
        crew.breaks?.length ||
        crew.firstStops?.length ||
        crew.pinnedStops?.length,
    );
  return needsNewerRules ? 2 : 1;
}

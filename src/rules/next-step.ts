import { InputError } from "../model/input-error.js";
import type { Step } from "../model/step.js";
import type { CrewState } from "./crew-state.js";
import { replay, type RunInput } from "./replay.js";
import type { RunState } from "./run-state.js";
import { stepFor } from "./step-for.js";

export type { RunInput } from "./replay.js";

/**
 * What a crew should do now, given all that has been reported. It is pure: the server, the simulator and the driver's
 * page get the same answer, so what is forecast is what is driven.
 */
export function nextStep(input: RunInput): Step {
  const run = replay(input);
  return stepFor(run, askingCrew(run, input));
}

function askingCrew({ crews }: RunState, { crewId, problem, plan }: RunInput): CrewState {
  const wanted = crewId ?? (plan.tours.length === 1 ? plan.tours[0].crewId : undefined);
  const crew = crews.find(({ journey }) => journey.itinerary.crewId === wanted);
  if (crew === undefined) {
    const known = crews.map(({ journey }) => `"${journey.itinerary.crewId}"`).join(", ");
    throw new InputError({ field: "crewId", message: `must be one of the problem's crews: ${known}` });
  }
  const planned = plan.tours.find((tour) => tour.crewId === wanted)?.stops ?? [];
  if (planned.length > crew.journey.itinerary.stops.length) {
    const unknown = planned.find(({ siteId }) => !problem.sites.some(({ id }) => id === siteId));
    throw new InputError({ field: "plan", message: `was made for another problem: this has no "${unknown?.siteId}"` });
  }
  return crew;
}

import type { DriverDetails } from "../model/site-record.js";
import { parseRequestedProblem } from "../travel/parse-requested-problem.js";
import type { ResolvedProblem } from "../travel/problem-on-roads.js";
import { isRoadTravel, type RequestedProblem } from "../travel/requested-travel.js";
import type { TravelFlags } from "./history-flags.js";
import { readJsonFile } from "./json-file.js";
import type { VroomFile } from "./vroom-file.js";

export interface ProblemFile extends ResolvedProblem {
  /** From a sites file: what the printed sheet tells the driver of each site. */
  details?: ReadonlyMap<string, DriverDetails>;
  /** For a request to VROOM: how to plan it, and how VROOM would answer. */
  vroom?: Pick<VroomFile, "solve" | "answer">;
}

/** Reads a problem or a request to VROOM, and fetches its road times if it needs an engine. */
export async function readProblemFile(file: string, flags: TravelFlags = {}): Promise<ProblemFile> {
  const read = await readJsonFile(file, async (input) =>
    isVroomRequest(input)
      ? (await import("./vroom-file.js")).vroomFileOf(input, flags)
      : { requested: parseRequestedProblem(input) },
  );
  const { problem, warnings } = await withTravel(read.requested);
  if (!("answer" in read)) return { problem, warnings };
  return { problem, warnings: [...read.warnings, ...warnings], vroom: read };
}

function isVroomRequest(input: unknown): boolean {
  return typeof input === "object" && input !== null && !("goal" in input) && ("vehicles" in input || "jobs" in input);
}

export async function withTravel(requested: RequestedProblem): Promise<ResolvedProblem> {
  const { travel } = requested;
  if (!isRoadTravel(travel)) return { problem: { ...requested, travel }, warnings: [] };

  // Loaded only here, so that other problems start sooner.
  const { resolveTravel } = await import("../travel/resolve-travel.js");
  const { readSettings } = await import("./settings.js");
  const settings = readSettings({ OSRM_URL: process.env.OSRM_URL, VALHALLA_URL: process.env.VALHALLA_URL });
  return resolveTravel(requested, { engines: { osrm: settings.OSRM_URL, valhalla: settings.VALHALLA_URL } });
}

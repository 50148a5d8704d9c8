import { parseRequestedProblem } from "../travel/parse-requested-problem.js";
import type { ResolvedProblem } from "../travel/problem-on-roads.js";
import { isRoadTravel, type RequestedProblem } from "../travel/requested-travel.js";
import { readJsonFile } from "./json-file.js";

/** Reads a problem's file, and fetches its road times if it names an engine. */
export async function readProblemFile(file: string): Promise<ResolvedProblem> {
  return withTravel(await readJsonFile(file, parseRequestedProblem));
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

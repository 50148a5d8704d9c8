import type { Site } from "../../../model/site.js";
import { path } from "../../client/api.js";
import { readFile, writeFile } from "./files.js";
import type { Link } from "./link.js";
import type { SavedRun } from "./saved-run.js";
import { asCrew, patiently } from "./tokens.js";

/** Every site of the depot, so that the driver can report on one that the plan left out, also without signal. */
export interface Directory {
  /** The plan that the crew was on when this was fetched. A replan may come with new sites. */
  planId?: string;
  sites: Site[];
}

export const NO_DIRECTORY: Directory = { sites: [] };

export async function readDirectory(link: Link): Promise<Directory> {
  return (await readFile<Directory>(link, "directory")) ?? NO_DIRECTORY;
}

export async function fetchDirectory(run: SavedRun): Promise<Directory> {
  const route = path`/runs/${run.link.runId}/sites`;
  const { items } = await asCrew(run, (api) => api.get<{ items: Site[] }>(route, patiently("bulk")));
  const directory = { planId: run.bundle?.planId, sites: items };
  await writeFile(run.link, "directory", directory);
  return directory;
}

import { Api } from "../../client/api.js";
import { readKept, writeKept } from "../../client/use-kept.js";
import type { AnyLink } from "./link.js";
import { patiently } from "./tokens.js";

const KEPT_AS = "standing-link";

/** The standing link that worked last on this phone, with the run that it led to. */
interface Standing extends AnyLink {
  /** In milliseconds. */
  seenAt: number;
}

export function lastStandingLink(): Standing | undefined {
  return readKept<Standing>(KEPT_AS);
}

/** Asks which run the crew is on, if any. Only a link that is answered is kept, so a withdrawn one displaces none. */
export async function askForRun({ crewId, token }: AnyLink): Promise<string | undefined> {
  const { runId } = await new Api(token).get<{ runId?: string }>("/current-run", patiently());
  writeKept(KEPT_AS, { crewId, token, runId, seenAt: Date.now() } satisfies Standing);
  return runId;
}

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useFragment } from "../client/use-fragment.js";
import { fragmentOf, readLink, type AnyLink } from "./offline/link.js";
import { savedRuns } from "./offline/saved-run.js";
import { lastStandingLink } from "./offline/standing-link.js";
import { RunPage } from "./run-page.js";
import { NoRun } from "./screens/no-run.js";
import { StandingPage } from "./standing-page.js";

/** Opens what the link leads to. The installed app starts with no link, and takes the one that was open last. */
export function App(): VNode {
  const given = readLink(useFragment());
  const [lastOpen, setLastOpen] = useState<AnyLink | null>();
  useEffect(() => void (given ?? lastLink().then(setLastOpen)), [given?.token]);

  const link = given ?? lastOpen;
  if (!link) return <NoRun because={link === undefined ? "connecting" : "noLink"} />;
  const { runId } = link;
  const key = fragmentOf(link);
  return runId === undefined ? <StandingPage key={key} link={link} /> : <RunPage key={key} link={{ ...link, runId }} />;
}

async function lastLink(): Promise<AnyLink | null> {
  const run = (await savedRuns().catch(() => [])).at(0);
  const standing = lastStandingLink();
  const isStanding = standing && (!run || run.link.runId === standing.runId || run.openedAt < standing.seenAt);
  return isStanding ? { crewId: standing.crewId, token: standing.token } : (run?.link ?? null);
}

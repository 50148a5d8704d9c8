import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useFragment } from "../client/use-fragment.js";
import { readLink, type Link } from "./offline/link.js";
import { savedRuns } from "./offline/saved-run.js";
import { RunPage } from "./run-page.js";
import { NoRun } from "./screens/no-run.js";

/** Opens the run of the link. The installed app starts with no link, and opens the run that was open last. */
export function App(): VNode | null {
  const given = readLink(useFragment());
  const [lastOpen, setLastOpen] = useState<Link | null>();
  useEffect(() => {
    savedRuns().then(
      ([run]) => setLastOpen(run?.link ?? null),
      () => setLastOpen(null),
    );
  }, [given?.token]);

  const link = given ?? lastOpen;
  if (link) return <RunPage key={link.token} link={link} />;
  if (link === undefined) return null;
  return <NoRun title="No route yet" advice="Open the link that dispatch sent you, or scan its QR code." />;
}

import type { VNode } from "preact";
import type { AskedSite, ShownReplan, ShownRun } from "../../../../operations/runs/shown-run.js";
import { Notice } from "../../../design/notice.js";
import { crewName } from "../../../words/sites.js";

interface RunChangesProps {
  run: ShownRun;
  siteName: (siteId: string) => string;
}

/** What the dispatchers' replans have changed, and what has become of each site that they asked for. */
export function RunChanges({ run: { replans, askedSites }, siteName }: RunChangesProps): VNode | null {
  const changes = replans.flatMap((replan) => (replan.status === "ready" ? changeInWords(replan, siteName) || [] : []));
  if (changes.length === 0) return null;
  return (
    <section class="stack tight">
      <h2>Changed since the start</h2>
      <ol>
        {changes.map((change) => (
          <li>{change}</li>
        ))}
      </ol>
      {askedSites.map((asked) => (
        <Notice key={asked.siteId} tone={asked.status === "left" ? "warn" : "good"}>
          {asked.name ?? siteName(asked.siteId)} {fateInWords(asked)}. {asked.why}
        </Notice>
      ))}
    </section>
  );
}

function changeInWords(replan: ShownReplan, siteName: (siteId: string) => string): string {
  const parts: [string, string[]][] = [
    ["Took in", [...replan.visitSiteIds, ...replan.addSiteIds].map(siteName)],
    ["Left out", replan.closeSiteIds.map(siteName)],
    ["Took out", replan.takeOutCrewIds.map(crewName)],
    ["Brought in", replan.bringInCrewIds.map(crewName)],
  ];
  return parts.flatMap(([verb, names]) => (names.length > 0 ? `${verb} ${names.join(", ")}.` : [])).join(" ");
}

function fateInWords({ status, crewId = "" }: AskedSite): string {
  if (status === "ahead") return `is on the route of ${crewName(crewId)}`;
  return status === "reported" ? "has been visited" : "is not visited";
}

import type { VNode } from "preact";
import type { Report } from "../../../model/report.js";
import { Button } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import { nameOf } from "../../words/sites.js";
import { reportInWords } from "../../words/steps.js";
import type { Day } from "../day.js";
import { discard } from "../offline/leftovers.js";
import { nameOfRun, undeliveredOf, type Pending, type SavedRun } from "../offline/saved-run.js";
import type { OpenRun } from "../offline/use-run.js";
import { useWords } from "../wording/words.js";

/** Whatever stands between the driver's reports and dispatch. */
export function Troubles(props: OpenRun & { run: SavedRun; day: Day }): VNode {
  const { run, day, leftovers, connection, isStorageBroken, syncNow } = props;
  const { opening, trouble } = useWords();
  const mayBeExtended = connection === "offline" && day.step.action === "finish" && day.step.reason === "exhausted";
  return (
    <>
      {isStorageBroken && (
        <Notice tone="bad">
          {trouble.notSaved} {opening.noStorageAdvice}
        </Notice>
      )}
      {connection === "shutOut" && (
        <Notice tone="bad">
          {opening.deadLink}. {opening.deadLinkAdvice} {trouble.reportsKept}
        </Notice>
      )}
      {connection === "outdated" && <Notice tone="warn">{opening.outdatedAdvice}</Notice>}
      {[{ run, isShutOut: false }, ...leftovers].map((one) => (
        <Undeliverable key={nameOfRun(one.run.link)} {...one} onDiscarded={syncNow} />
      ))}
      {mayBeExtended && <Notice tone="warn">{trouble.moreMayCome}</Notice>}
    </>
  );
}

interface UndeliverableProps {
  run: SavedRun;
  isShutOut: boolean;
  onDiscarded: () => void;
}

/** A run's reports that will never arrive as things stand, in full, so that they can be read out to dispatch. */
function Undeliverable({ run, isShutOut, onDiscarded }: UndeliverableProps): VNode | null {
  const words = useWords();
  const { bundle, link } = run;
  const lost = undeliveredOf(run).filter(({ refusal }) => isShutOut || refusal !== undefined);
  if (!bundle || lost.length === 0) return null;

  const siteName = ({ siteId }: Report): string =>
    nameOf(bundle.problem.sites.find(({ id }) => id === siteId) ?? { id: siteId });
  const line = ({ report, refusal }: Pending): VNode => (
    <li key={report.id}>
      {siteName(report)}: {reportInWords(report, bundle.problem.goal, bundle.depot.unit, words)}{" "}
      {refusal && <small lang="en">({refusal})</small>}
    </li>
  );
  const refused = lost.every((one) => "photoId" in one) ? words.trouble.photoRefused : words.trouble.refused;
  return (
    <Notice tone="bad">
      {isShutOut
        ? words.trouble.stuck(words.date(bundle.startedAt, bundle.depot.timeZone))
        : refused([...new Set(lost.map(({ report }) => siteName(report)))].join(", "))}
      <ul>{lost.map(line)}</ul>
      <Button onClick={() => void discard(link, lost).then(onDiscarded, console.warn)}>{words.trouble.discard}</Button>
    </Notice>
  );
}

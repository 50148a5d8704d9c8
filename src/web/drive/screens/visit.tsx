import { CircleSlash, Lock } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../../model/site.js";
import { Button } from "../../design/button.js";
import { Badge } from "../../design/notice.js";
import { nameOf, windowInWords } from "../../words/sites.js";
import { dayClock } from "../../words/times.js";
import type { Day } from "../day.js";
import type { Statement } from "../offline/add-report.js";
import { NavigateLink } from "./navigate-link.js";
import { NumberEntry } from "./number-entry.js";

interface VisitProps {
  day: Day;
  site: Site;
  say: (statement: Statement) => void;
}

/** Where to drive, and what to report there. */
export function Visit({ day: { bundle, crew, progress }, site, say }: VisitProps): VNode {
  const [isMoreLeft, setMoreLeft] = useState(false);
  const siteId = site.id;
  const isCollect = bundle.problem.goal.kind === "collect";
  const clock = dayClock(bundle.startedAt, bundle.depot.timeZone);
  return (
    <>
      <section class="instruction">
        <p class="lead-in row apart">
          <span>Next stop</span>
          {crew.shiftSeconds !== undefined && <span>Shift ends {clock(crew.shiftSeconds)}</span>}
        </p>
        <h1>{nameOf(site)}</h1>
        {(site.required || site.open) && (
          <p class="tags">
            {site.required && <Badge tone="warn">Must visit</Badge>}
            {site.open && <Badge tone="busy">{windowInWords(site.open, progress.elapsedSeconds, clock)}</Badge>}
          </p>
        )}
        <NavigateLink to={site}>Navigate</NavigateLink>
      </section>
      <section class="answers">
        {isCollect ? (
          <NumberEntry
            question="How much did you collect?"
            unit={bundle.depot.unit}
            action="Save"
            onNumber={(value) => say({ siteId, kind: "visited", value, ...(isMoreLeft && { atLeast: true }) })}
          >
            <label class="more-left">
              <input type="checkbox" checked={isMoreLeft} onChange={() => setMoreLeft(!isMoreLeft)} />I left more behind
            </label>
          </NumberEntry>
        ) : (
          <NumberEntry
            question="How long will the job take?"
            unit="min"
            action="Check"
            onNumber={(minutes) => say({ siteId, kind: "visited", value: 60 * minutes })}
          />
        )}
        <div class="pair">
          <Button
            icon={CircleSlash}
            onClick={() => say(isCollect ? { siteId, kind: "visited", value: 0 } : { siteId, kind: "declined" })}
          >
            Nothing here
          </Button>
          <Button icon={Lock} onClick={() => say({ siteId, kind: "unavailable" })}>
            Can't get in
          </Button>
        </div>
      </section>
    </>
  );
}

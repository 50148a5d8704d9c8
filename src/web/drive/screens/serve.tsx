import { Check, Wrench } from "lucide";
import type { VNode } from "preact";
import type { Site } from "../../../model/site.js";
import { Button } from "../../design/button.js";
import { Icon } from "../../design/icon.js";
import { nameOf } from "../../words/sites.js";
import { duration } from "../../words/times.js";
import type { Day } from "../day.js";
import type { Statement } from "../offline/add-report.js";
import { NumberEntry } from "./number-entry.js";

interface ServeProps {
  day: Day;
  site: Site;
  say: (statement: Statement) => void;
}

/** A job to do on the spot, or a quote to accept from wherever the crew is. */
export function Serve({ day: { bundle, said }, site, say }: ServeProps): VNode {
  const siteId = site.id;
  const { goal } = bundle.problem;
  const isDeferred = goal.kind === "complete" && goal.selection === "deferred";
  const estimate = said.findLast((report) => report.siteId === siteId && report.kind === "visited")?.value;
  return (
    <>
      <section class="instruction verdict">
        <Icon of={isDeferred ? Check : Wrench} />
        <h1>{isDeferred ? "Take this job" : "Do it"}</h1>
        <p>
          <strong>{nameOf(site)}</strong>
        </p>
        {estimate !== undefined && <p>About {duration(estimate)}</p>}
      </section>
      <section class="answers">
        {isDeferred ? (
          <Button tone="primary" onClick={() => say({ siteId, kind: "served" })}>
            Job taken
          </Button>
        ) : (
          <NumberEntry
            question="How long did it take? (optional)"
            unit="min"
            action="Done"
            onNumber={(minutes) => say({ siteId, kind: "served", value: 60 * minutes })}
            onEmpty={() => say({ siteId, kind: "served" })}
          />
        )}
        <Button onClick={() => say({ siteId, kind: "declined" })}>Can't do this job</Button>
      </section>
    </>
  );
}

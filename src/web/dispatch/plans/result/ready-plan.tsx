import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { crewsOf, pinsOf } from "../../../../model/crews.js";
import type { Problem } from "../../../../model/problem.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { DoneByChart } from "../../../charts/done-by-chart.js";
import { Button } from "../../../design/button.js";
import { SelectField } from "../../../design/fields.js";
import { MapView } from "../../../map/map-view.js";
import { warningInWords } from "../../../../messages/plain.js";
import { crewName } from "../../../words/sites.js";
import { dayClock } from "../../../words/times.js";
import { Editing } from "../../shell/editing.js";
import { LastChange } from "../changes/last-change.js";
import { StopEditor } from "../changes/stop-editor.js";
import { SupersededNotice } from "../changes/superseded-notice.js";
import { useChanges } from "../changes/use-changes.js";
import { PlanHeading } from "../plan-heading.js";
import type { OpenPlan, ReadyShownPlan } from "../use-open-plan.js";
import { CrewTable } from "./crew-table.js";
import { ForecastSummary } from "./forecast-summary.js";
import { PlanActions } from "./plan-actions.js";
import { RunsUnderWay } from "./runs-under-way.js";
import { StopList } from "./stop-list.js";
import { TourLegend } from "./tour-legend.js";
import { isOnMap, tourScene } from "./tour-scene.js";
import { useRoadShapes } from "./use-road-shapes.js";

interface ReadyPlanProps {
  depot: Depot;
  plan: ReadyShownPlan;
  problem: Problem;
  open: OpenPlan;
}

export function ReadyPlan({ depot, plan, problem, open }: ReadyPlanProps): VNode {
  const { tours, forecast } = plan;
  const [crewId, setCrewId] = useState((tours.find(({ stops }) => stops.length > 0) ?? tours[0]).crewId);
  const [selectedId, setSelectedId] = useState<string>();
  const [wantsToEdit, setEditing] = useState(false);
  const changes = useChanges(plan.id, open);
  const shapeOf = useRoadShapes(plan.id, problem);
  const scene = useMemo(() => tourScene({ problem, tours, shapeOf }), [problem, tours, shapeOf]);
  const sites = useMemo(() => new Map(problem.sites.map((site) => [site.id, site])), [problem]);
  const clock = dayClock(plan.startsAt, depot.timeZone);
  const tour = tours.find((each) => each.crewId === crewId) ?? tours[0];
  const selected = sites.get(selectedId ?? "");
  const isCurrent = !plan.runId && !plan.supersededBy;
  const isEditing = wantsToEdit && isCurrent;
  const saidOfChange = (isCurrent && plan.byHand?.brokenLimits) || [];
  const warnings = plan.warnings
    .filter((warning) => !saidOfChange.includes(warning))
    .map((warning) => warningInWords(warning, sites));

  function select(siteId: string): void {
    setSelectedId(siteId);
    setCrewId((tours.find(({ stops }) => stops.some((stop) => stop.siteId === siteId)) ?? tour).crewId);
  }

  return (
    <div class="split">
      <div class="panel stack">
        <PlanHeading depot={depot} plan={plan} />
        {plan.supersededBy && <SupersededNotice plan={plan} open={open} />}
        {isCurrent && <PlanActions depot={depot} plan={plan} />}
        <RunsUnderWay depot={depot} planId={plan.id} />
        {isCurrent && <LastChange {...{ plan, sites, clock, changes, isEditing }} />}
        <ForecastSummary plan={plan} goal={plan.goal} unit={depot.unit} warnings={warnings} clock={clock} />
        {tours.length > 1 && (
          <CrewTable tours={tours} hasOwnQuotas={problem.crews?.[0].quota !== undefined} clock={clock} />
        )}
        {!isEditing && <DoneByChart forecast={forecast} startsAt={plan.startsAt} timeZone={depot.timeZone} />}
        <section class="stack tight">
          <div class="row apart">
            <h2>Stops</h2>
            {isCurrent && (
              <Editing>
                <Button onClick={() => setEditing(!isEditing)}>{isEditing ? "Done" : "Edit stops"}</Button>
              </Editing>
            )}
          </div>
          <span class="soft small">With the arrival, and the chance of getting this far</span>
          {isEditing ? (
            <StopEditor {...{ depot, plan, problem, sites, clock, changes, selected }} />
          ) : (
            <>
              {tours.length > 1 && (
                <SelectField
                  label="Crew"
                  choices={tours.map((each) => [each.crewId, crewName(each.crewId)])}
                  value={crewId}
                  onChange={setCrewId}
                />
              )}
              {tour.stops.length === 0 && <p class="soft">No stops: this crew stays home.</p>}
              <StopList
                key={crewId}
                tours={tours}
                tour={tour}
                sites={sites}
                clock={clock}
                unit={depot.unit}
                pinned={new Set(crewsOf(problem).flatMap(pinsOf))}
                selectedId={selectedId}
                onSelect={select}
              />
            </>
          )}
        </section>
      </div>
      <MapView
        label="Map of the tour"
        scene={scene}
        pin={selected && isOnMap(selected) ? selected : undefined}
        onSelect={select}
      >
        <TourLegend tours={tours} />
      </MapView>
    </div>
  );
}

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Plan } from "../../../../model/plan.js";
import type { Problem } from "../../../../model/problem.js";
import type { ShownPlan } from "../../../../operations/plans/shown-plan.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { DoneByChart } from "../../../charts/done-by-chart.js";
import { SelectField } from "../../../design/fields.js";
import { MapView } from "../../../map/map-view.js";
import { crewName } from "../../../words/sites.js";
import { dayClock } from "../../../words/times.js";
import { PlanHeading } from "../plan-heading.js";
import { CrewTable } from "./crew-table.js";
import { ForecastSummary } from "./forecast-summary.js";
import { PlanActions } from "./plan-actions.js";
import { RunsUnderWay } from "./runs-under-way.js";
import { StopList } from "./stop-list.js";
import { TourLegend } from "./tour-legend.js";
import { isOnMap, tourScene } from "./tour-scene.js";
import { useRoadShapes } from "./use-road-shapes.js";

export function ReadyPlan({ depot, plan, problem }: { depot: Depot; plan: ShownPlan & Plan; problem: Problem }): VNode {
  const { tours, forecast } = plan;
  const [crewId, setCrewId] = useState((tours.find(({ stops }) => stops.length > 0) ?? tours[0]).crewId);
  const [selectedId, setSelectedId] = useState<string>();
  const shapeOf = useRoadShapes(plan.id, problem);
  const scene = useMemo(() => tourScene({ problem, tours, shapeOf }), [problem, tours, shapeOf]);
  const sites = useMemo(() => new Map(problem.sites.map((site) => [site.id, site])), [problem]);
  const clock = dayClock(plan.startsAt, depot.timeZone);
  const tour = tours.find((each) => each.crewId === crewId) ?? tours[0];
  const selected = sites.get(selectedId ?? "");

  function select(siteId: string): void {
    setSelectedId(siteId);
    setCrewId((tours.find(({ stops }) => stops.some((stop) => stop.siteId === siteId)) ?? tour).crewId);
  }

  return (
    <div class="split">
      <div class="panel stack">
        <PlanHeading depot={depot} plan={plan} />
        {!plan.runId && <PlanActions depot={depot} plan={plan} />}
        <RunsUnderWay depot={depot} planId={plan.id} />
        <ForecastSummary plan={plan} goal={plan.goal} unit={depot.unit} clock={clock} />
        {tours.length > 1 && (
          <CrewTable tours={tours} hasOwnQuotas={problem.crews?.[0].quota !== undefined} clock={clock} />
        )}
        <DoneByChart forecast={forecast} startsAt={plan.startsAt} timeZone={depot.timeZone} />
        <section class="stack tight">
          <div class="row apart">
            <h2>Stops</h2>
            <span class="soft small">Arrival, and chance of getting this far</span>
          </div>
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
            selectedId={selectedId}
            onSelect={select}
          />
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

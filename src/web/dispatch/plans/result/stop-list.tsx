import type { VNode } from "preact";
import type { Stop, Tour } from "../../../../model/plan.js";
import type { Site } from "../../../../model/site.js";
import { Badge } from "../../../design/notice.js";
import { Paged } from "../../../design/paged.js";
import { Swatch } from "../../../design/swatch.js";
import { percent } from "../../../words/chances.js";
import { sentenceOf } from "../../../words/sentence.js";
import { nameOf, windowInWords } from "../../../words/sites.js";
import { duration, type DayClock } from "../../../words/times.js";
import "./stop-list.css";
import { colourer, fade } from "./tour-scene.js";

interface StopListProps {
  tours: readonly Tour[];
  tour: Tour;
  sites: ReadonlyMap<string, Site>;
  clock: DayClock;
  selectedId?: string;
  onSelect: (siteId: string) => void;
}

/** One crew's stops in order, under their phases. */
export function StopList({ tours, tour, sites, clock, selectedId, onSelect }: StopListProps): VNode {
  const colourOf = colourer(tours, tour);
  const numbered = tour.stops.map((stop, index) => ({ stop, index, title: groupTitle(tour, stop) }));
  return (
    <Paged items={numbered} noun="stops" size={40}>
      {(shown) => (
        <div class="stop-list">
          {shown.map(({ stop, index, title }, row) => {
            const site = sites.get(stop.siteId) ?? { id: stop.siteId };
            const notes = [
              stop.reason && sentenceOf(stop.reason),
              site.open && windowInWords(site.open, stop.arrivalSeconds, clock),
              ruleInWords(stop),
            ];
            return (
              <>
                {title !== shown[row - 1]?.title && <h3>{title}</h3>}
                <button type="button" aria-pressed={site.id === selectedId} onClick={() => onSelect(site.id)}>
                  <span class="soft">
                    <Swatch colour={colourOf(stop)} opacity={fade(stop.chanceOfVisit)} />
                    {index + 1}
                  </span>
                  <span>
                    {nameOf(site)} {site.required && <Badge tone="warn">Must visit</Badge>}
                  </span>
                  <span>{stop.reserve ? "" : clock(stop.arrivalSeconds)}</span>
                  <span class="soft">{stop.reserve ? "" : percent(stop.chanceOfVisit)}</span>
                  {notes.map((note) => note && <small class="hint">{note}</small>)}
                </button>
              </>
            );
          })}
        </div>
      )}
    </Paged>
  );
}

function groupTitle({ phases }: Tour, { phase, reserve }: Stop): string {
  if (reserve) return "Reserve, for days unlike any seen so far";
  const chanceDone = phases[phase]?.chanceDone ?? 0;
  return `Phase ${phase}` + (chanceDone >= 0.005 ? `: ${percent(chanceDone)} of days are done by its end` : "");
}

/** The limit on a job's length, from the most jobs that can be left here down to the last one. */
function ruleInWords({ acceptUpToSeconds: limits, settleUpToSeconds: settle }: Stop): string | undefined {
  if (settle === null) return "Stop looking once there are enough quotes";
  if (settle !== undefined)
    return settle > 0 ? `Stop looking if enough quotes are within ${duration(settle)}` : undefined;
  if (!limits?.length) return undefined;
  const [last, first] = [limits[0], limits[limits.length - 1]].map((limit) =>
    limit === null ? "any job" : limit < 0 ? "no job" : `up to ${duration(limit)}`,
  );
  return first === last ? `Accept ${last}` : `Accept ${first} with ${limits.length} to go, ${last} for the last`;
}

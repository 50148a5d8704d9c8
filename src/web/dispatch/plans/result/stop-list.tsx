import type { VNode } from "preact";
import type { Tour } from "../../../../model/plan.js";
import type { Site } from "../../../../model/site.js";
import { Badge } from "../../../design/notice.js";
import { Paged } from "../../../design/paged.js";
import { Swatch } from "../../../design/swatch.js";
import { percent } from "../../../words/chances.js";
import { nameOf } from "../../../words/sites.js";
import type { DayClock } from "../../../words/times.js";
import "./stop-list.css";
import { breaksInWords, groupTitlesOf, notesOn } from "./stop-words.js";
import { colourer, fade } from "./tour-scene.js";

interface StopListProps {
  tours: readonly Tour[];
  tour: Tour;
  sites: ReadonlyMap<string, Site>;
  clock: DayClock;
  unit?: string;
  pinned: ReadonlySet<string>;
  selectedId?: string;
  onSelect: (siteId: string) => void;
}

/** One crew's stops in order, under how often the day gets that far. */
export function StopList({ tours, tour, sites, clock, unit, pinned, selectedId, onSelect }: StopListProps): VNode {
  const colourOf = colourer(tours, tour);
  const titles = groupTitlesOf(tour);
  const breaksAfter = (siteId?: string): VNode[] =>
    breaksInWords(tour, siteId, clock).map((words) => <p class="hint">{words}</p>);
  const numbered = tour.stops.map((stop, index) => ({ stop, index, title: titles[index] }));
  return (
    <Paged items={numbered} noun="stops" size={40}>
      {(shown) => (
        <div class="stop-list">
          {shown.map(({ stop, index, title }, row) => {
            const site = sites.get(stop.siteId) ?? { id: stop.siteId };
            return (
              <>
                {title !== shown[row - 1]?.title && <h3>{title}</h3>}
                {index === 0 && breaksAfter()}
                <button type="button" aria-pressed={site.id === selectedId} onClick={() => onSelect(site.id)}>
                  <span class="soft">
                    <Swatch colour={colourOf(stop)} opacity={fade(stop.chanceOfVisit)} />
                    {index + 1}
                  </span>
                  <span>
                    {nameOf(site)} {site.required && <Badge tone="warn">Must visit</Badge>}{" "}
                    {pinned.has(site.id) && <Badge>Pinned</Badge>}
                  </span>
                  <span>{stop.reserve ? "" : clock(stop.arrivalSeconds)}</span>
                  <span class="soft">{stop.reserve ? "" : percent(stop.chanceOfVisit)}</span>
                  {notesOn(stop, site, clock, unit).map((note) => (
                    <small class="hint">{note}</small>
                  ))}
                </button>
                {breaksAfter(site.id)}
              </>
            );
          })}
        </div>
      )}
    </Paged>
  );
}

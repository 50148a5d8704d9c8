import { GripVertical, Pin, PinOff, X } from "lucide";
import type { DOMAttributes, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Tour } from "../../../../model/plan.js";
import type { Site } from "../../../../model/site.js";
import type { Change } from "../../../../store/plans/by-hand.js";
import { Button } from "../../../design/button.js";
import { Icon } from "../../../design/icon.js";
import { Badge } from "../../../design/notice.js";
import { Paged } from "../../../design/paged.js";
import { crewColour } from "../../../design/palette.js";
import { Swatch } from "../../../design/swatch.js";
import { percent } from "../../../words/chances.js";
import { crewName, nameOf } from "../../../words/sites.js";
import type { DayClock } from "../../../words/times.js";

/** Of its own, so that no other text that is dropped here is taken for a stop. */
const DRAGGED_STOP = "application/x-quotaroute-stop";

export interface Moves {
  /** With no position, it goes where it adds the least driving. */
  make: (siteId: string, crewId: string, position?: number) => void;
  /** Asks where to. */
  ask: (siteId: string) => void;
}

interface EditableTourProps {
  tours: readonly Tour[];
  tour: Tour;
  sites: ReadonlyMap<string, Site>;
  clock: DayClock;
  pinned: ReadonlySet<string>;
  moves: Moves;
  onChange: (change: Change) => void;
}

export function EditableTour({ tours, tour, sites, clock, pinned, moves, onChange }: EditableTourProps): VNode {
  const { crewId, stops } = tour;
  const [over, setOver] = useState<number | "crew">();

  function dropTarget(place: number | "crew"): DOMAttributes<HTMLElement> & { class?: string } {
    return {
      class: over === place ? "drop-here" : undefined,
      onDragOver(event) {
        if (!event.dataTransfer?.types.includes(DRAGGED_STOP)) return;
        event.preventDefault();
        setOver(place);
      },
      onDragLeave: () => setOver(undefined),
      onDrop(event) {
        event.preventDefault();
        setOver(undefined);
        moves.make(event.dataTransfer?.getData(DRAGGED_STOP) ?? "", crewId, place === "crew" ? undefined : place);
      },
    };
  }

  function moveByKey(event: KeyboardEvent, siteId: string, position: number): void {
    const to = { ArrowUp: position - 1, ArrowDown: position + 1, Home: 1, End: stops.length }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    moves.make(siteId, crewId, Math.max(1, to));
  }

  return (
    <div role="group" aria-label={`Stops of ${crewName(crewId)}`}>
      {tours.length > 1 && (
        <h3 {...dropTarget("crew")}>
          <Swatch colour={crewColour(tours.indexOf(tour))} />
          {crewName(crewId)}
          {stops.length === 0 && <span class="soft">: stays home</span>}
        </h3>
      )}
      <Paged items={stops} noun={`stops of ${crewName(crewId)}`} size={tours.length > 1 ? 20 : 40}>
        {(shown) => (
          <ol>
            {shown.map((stop) => {
              const { siteId } = stop;
              const [name, position, isPinned] = [
                nameOf(sites.get(siteId) ?? { id: siteId }),
                stops.indexOf(stop) + 1,
                pinned.has(siteId),
              ];
              return (
                <li
                  key={siteId}
                  data-site={siteId}
                  draggable
                  onDragStart={(event) => event.dataTransfer?.setData(DRAGGED_STOP, siteId)}
                  {...dropTarget(position)}
                >
                  <button
                    type="button"
                    class="button quiet"
                    aria-label={`Move ${name}`}
                    onClick={() => moves.ask(siteId)}
                    onKeyDown={(event) => moveByKey(event, siteId, position)}
                  >
                    <Icon of={GripVertical} />
                  </button>
                  <span class="soft">{position}</span>
                  <span class="name">
                    {name} {isPinned && <Badge>Pinned</Badge>}
                  </span>
                  <span class="soft">
                    {stop.reserve ? "Not reached" : `${clock(stop.arrivalSeconds)} · ${percent(stop.chanceOfVisit)}`}
                  </span>
                  <Button
                    tone="quiet"
                    icon={isPinned ? PinOff : Pin}
                    label={`${isPinned ? "Unpin" : "Pin"} ${name}`}
                    onClick={() => onChange({ kind: isPinned ? "unpin" : "pin", siteId })}
                  />
                  <Button
                    tone="quiet"
                    icon={X}
                    label={`Drop ${name}`}
                    onClick={() => onChange({ kind: "drop", siteId })}
                  />
                </li>
              );
            })}
          </ol>
        )}
      </Paged>
    </div>
  );
}

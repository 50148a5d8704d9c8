import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { crewsOf, pinsOf } from "../../../../model/crews.js";
import type { Problem } from "../../../../model/problem.js";
import type { Site } from "../../../../model/site.js";
import type { Depot } from "../../../../store/depots/depot.js";
import { Button } from "../../../design/button.js";
import type { DayClock } from "../../../words/times.js";
import type { ReadyShownPlan } from "../use-open-plan.js";
import { AddStop } from "./add-stop.js";
import { EditableTour, type Moves } from "./editable-tour.js";
import { MoveDialog } from "./move-dialog.js";
import type { Changes } from "./use-changes.js";

interface StopEditorProps {
  depot: Depot;
  plan: ReadyShownPlan;
  problem: Problem;
  sites: ReadonlyMap<string, Site>;
  clock: DayClock;
  changes: Changes;
  /** The site that was clicked on the map. */
  selected?: Site;
}

/** Every crew's stops, to be moved, pinned, dropped and added to. */
export function StopEditor({ depot, plan, problem, sites, clock, changes, selected }: StopEditorProps): VNode {
  const { tours } = plan;
  const [movingId, setMovingId] = useState<string>();
  const pinned = new Set(crewsOf(problem).flatMap(pinsOf));

  // The keyboard stays with a stop that was moved, also into another crew's list.
  const editor = useRef<HTMLDivElement>(null);
  const movedId = useRef<string>(undefined);
  useLayoutEffect(() => {
    if (movedId.current !== undefined)
      editor.current?.querySelector<HTMLElement>(`[data-site="${CSS.escape(movedId.current)}"] button`)?.focus();
    movedId.current = undefined;
  }, [plan.id]);

  const moves: Moves = {
    ask: setMovingId,
    make(siteId, crewId, position) {
      const own = tours.find(({ stops }) => stops.some((stop) => stop.siteId === siteId));
      const isOwnCrew = own?.crewId === crewId;
      if (
        !own ||
        (isOwnCrew && position !== undefined && own.stops[Math.min(position, own.stops.length) - 1].siteId === siteId)
      )
        return;
      movedId.current = siteId;
      changes.make({ kind: "move", siteId, crewId: isOwnCrew ? undefined : crewId, position });
    },
  };

  return (
    <div class="stop-editor stack" ref={editor} aria-busy={changes.busy}>
      <p class="hint">
        Drag a stop to move it, or choose its handle. On the handle, the arrow keys move it by one, and Home makes it
        first.
      </p>
      <AddStop
        depot={depot}
        plan={plan}
        selected={selected}
        onAdd={(siteId) => changes.make({ kind: "add", siteId })}
      />
      {tours.map((tour) => (
        <EditableTour key={tour.crewId} {...{ tours, tour, sites, clock, pinned, moves }} onChange={changes.make} />
      ))}
      <div>
        <Button onClick={changes.replan}>Plan the rest anew</Button>
        <span class="hint">
          Pinned stops are always visited. They keep their crew and their order, and those at the start stay there.
        </span>
      </div>
      {movingId !== undefined && (
        <MoveDialog
          site={sites.get(movingId) ?? { id: movingId }}
          tours={tours}
          onMove={moves.make}
          onClose={() => setMovingId(undefined)}
        />
      )}
    </div>
  );
}

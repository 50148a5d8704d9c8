import type { VNode } from "preact";
import type { Site } from "../../../model/site.js";
import { Badge } from "../../design/notice.js";
import { nameOf, windowAt } from "../../words/sites.js";
import type { Day, KnownSite } from "../day.js";
import { useWords, type Words } from "../wording/words.js";
import { NavigateLink } from "./navigate-link.js";
import { SiteDetails } from "./site-details.js";

interface DestinationProps {
  day: Day;
  leadIn: string;
  place: KnownSite;
}

/** Where to drive, and all that the driver should know of it. */
export function Destination({ day, leadIn, place }: DestinationProps): VNode {
  const { visit, tally, amount } = useWords();
  const { bundle, crew, progress, said, nowSeconds, shiftEndSeconds, clock } = day;
  const { startSeconds = 0 } = crew;
  const isEarly = startSeconds > 0 && said.length === 0 && nowSeconds < startSeconds;
  return (
    <section class="instruction">
      <p class="lead-in row apart">
        <span>{leadIn}</span>
        {shiftEndSeconds !== undefined && <span>{visit.shiftEnds(clock(shiftEndSeconds))}</span>}
      </p>
      <h1>{nameOf(place)}</h1>
      <SiteDetails site={place} />
      <p class="tags">
        {isEarly && <Badge tone="warn">{visit.setsOut(clock(startSeconds))}</Badge>}
        {progress.room !== undefined && (
          <Badge tone="busy">{tally.room(amount(progress.room, bundle.depot.unit))}</Badge>
        )}
        {place.required && <Badge tone="warn">{visit.mustVisit}</Badge>}
        {place.open && <Badge tone="busy">{hoursInWords(visit, day, place.open)}</Badge>}
        {place.reason && <Badge>{place.reason}</Badge>}
      </p>
      <NavigateLink to={place}>{visit.navigate}</NavigateLink>
    </section>
  );
}

/** The opening hours that hold now, or else the next. */
function hoursInWords(visit: Words["visit"], { progress, clock }: Day, open: NonNullable<Site["open"]>): string {
  const window = windowAt(open, progress.elapsedSeconds);
  if (!window) return visit.closed;
  const until = clock(window.toSeconds);
  return window.fromSeconds > 0 ? visit.openBetween(clock(window.fromSeconds), until) : visit.openUntil(until);
}

import { CalendarRange } from "lucide";
import type { VNode } from "preact";
import type { DayAhead } from "../../../horizon/days-ahead.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Empty, Heading } from "../../design/headings.js";
import { Meter } from "../../design/meter.js";
import { Badge } from "../../design/notice.js";
import { Table } from "../../design/table.js";
import { count, counted } from "../../words/amounts.js";
import { dayInWords, duration } from "../../words/times.js";
import { Loaded } from "../requests/loaded.js";
import { hrefTo } from "../shell/route.js";
import { ConcernTable } from "./concern-table.js";
import { useDaysAhead } from "./use-days-ahead.js";

/** An estimate is good to about this. */
const ROUND_TO_SECONDS = 900;

export function DaysAheadScreen({ depot }: { depot: Depot }): VNode {
  const ahead = useDaysAhead(depot.id);
  return (
    <div class="page stack">
      <Heading
        title="The next two weeks"
        detail="A day with no plan yet shows the work that contracts, due dates and filling sites will take."
        back={{ href: hrefTo(depot.id, "plans"), to: "Plans" }}
      />
      <Loaded from={ahead}>
        {({ days, concerns }) =>
          concerns.length === 0 && days.every(({ seconds }) => seconds === 0) ? (
            <Empty
              icon={CalendarRange}
              title="Nothing falls due"
              advice="Give sites a contract, a due date or a capacity, and the work ahead shows here."
            />
          ) : (
            <>
              <DayTable depotId={depot.id} days={days} />
              {concerns.length > 0 && (
                <section class="stack tight">
                  <h2>What falls due</h2>
                  <ConcernTable label="What falls due" depotId={depot.id} concerns={concerns} />
                </section>
              )}
            </>
          )
        }
      </Loaded>
    </div>
  );
}

function DayTable({ depotId, days }: { depotId: string; days: DayAhead[] }): VNode {
  const full = Math.max(1, ...days.map(({ seconds, shiftSeconds }) => shiftSeconds ?? seconds));
  const sites = (ids: string[]): string => (ids.length > 0 ? count(ids.length) : "");
  return (
    <Table
      label="The days ahead"
      rows={days}
      columns={[
        { title: "Day", cell: ({ date }) => dayInWords(date) },
        { title: "Work", cell: (day) => <Work depotId={depotId} day={day} /> },
        {
          title: days[0].shiftSeconds === undefined ? "Of the busiest day" : "Of the shifts",
          cell: ({ date, seconds }) =>
            seconds > 0 && <Meter share={seconds / full} label={`Work on ${dayInWords(date)}`} />,
        },
        { title: "Sites due", kind: "number", cell: ({ due }) => sites(due) },
        { title: "May overflow", kind: "number", cell: ({ mayOverflow }) => sites(mayOverflow) },
      ]}
    />
  );
}

function Work({ depotId, day }: { depotId: string; day: DayAhead }): VNode {
  const { seconds, planIds, isWorked, moreCrews } = day;
  if (planIds.length > 0) return <a href={hrefTo(depotId, "plans", planIds[0])}>{duration(seconds)}, planned</a>;
  if (seconds === 0) return <span class="soft">{isWorked ? "None" : "Day off"}</span>;
  return (
    <>
      About {duration(ROUND_TO_SECONDS * Math.max(1, Math.round(seconds / ROUND_TO_SECONDS)))}{" "}
      {moreCrews > 0 && <Badge tone="warn">Needs {counted(moreCrews, "more van")}</Badge>}
    </>
  );
}

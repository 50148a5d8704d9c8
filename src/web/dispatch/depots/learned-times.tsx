import type { VNode } from "preact";
import type { LearnedTimes } from "../../../learning/times/learn-times.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Table, type Column } from "../../design/table.js";
import { counted } from "../../words/amounts.js";
import { duration } from "../../words/times.js";
import { EVERY_DAY, weekdaysInWords } from "../../words/weekdays.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";

const COLUMNS: Column<LearnedTimes["traffic"][number]>[] = [
  { title: "Days", cell: ({ days = EVERY_DAY }) => weekdaysInWords(days) },
  { title: "Hours", cell: ({ from, to }) => (from === "00:00" && to === "24:00" ? "All day" : `${from} to ${to}`) },
  { title: "Of usual speed", kind: "number", cell: ({ speedFactor }) => `${Math.round(100 * speedFactor)}%` },
];

/** What the times of the crews' reports have shown of the roads, and of how long a stop takes. */
export function LearnedTimesView({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const load = useLoad(() => api.get<LearnedTimes>(path`/depots/${depot.id}/times`), [depot]);
  return (
    <Loaded from={load}>
      {({ legs, days, enough, stopSeconds = 0, traffic }) => {
        const timed = `${counted(legs, "drive")} on ${counted(days, "day")}`;
        if (!enough) return <p class="soft">Too few drives have been timed to learn from: so far, {timed}.</p>;
        return (
          <>
            <p>
              From {timed}: a stop takes {duration(stopSeconds)}
              {traffic.length === 0 ? ", and the roads are as fast as expected." : "."}
              {depot.stopSeconds > 0 &&
                stopSeconds !== depot.stopSeconds &&
                ` Plans keep to your ${duration(depot.stopSeconds)} until you empty "Minutes at each stop".`}
            </p>
            {traffic.length > 0 && <Table label="Learned traffic" rows={traffic} columns={COLUMNS} />}
          </>
        );
      }}
    </Loaded>
  );
}

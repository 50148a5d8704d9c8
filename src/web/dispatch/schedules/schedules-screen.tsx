import { CalendarClock, Plus } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schedule } from "../../../operations/schedules/schedule.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Button } from "../../design/button.js";
import { Empty, Heading } from "../../design/headings.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { Editing } from "../shell/editing.js";
import { useApi } from "../shell/session.js";
import { ScheduleCard } from "./schedule-card.js";
import { ScheduleDialog } from "./schedule-dialog.js";

export function SchedulesScreen({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const schedules = useLoad(() => api.list<Schedule>("/schedules", { depotId: depot.id }), []);
  const [isAdding, setAdding] = useState(false);
  return (
    <div class="page stack">
      <Heading title="Schedules" detail="Find the day's plan waiting each morning.">
        <Editing>
          <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
            New schedule
          </Button>
        </Editing>
      </Heading>
      <Loaded from={schedules}>
        {(all) =>
          all.length === 0 ? (
            <Empty
              icon={CalendarClock}
              title="No schedules yet"
              advice="Add one, and each night quotaroute learns from the day and plans the next."
            />
          ) : (
            all.map((each) => <ScheduleCard key={each.id} depot={depot} schedule={each} onChange={schedules.reload} />)
          )
        }
      </Loaded>
      {isAdding && <ScheduleDialog depot={depot} onChange={schedules.reload} onClose={() => setAdding(false)} />}
    </div>
  );
}

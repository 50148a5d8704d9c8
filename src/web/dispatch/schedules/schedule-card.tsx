import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schedule } from "../../../operations/schedules/schedule.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { Night } from "../../../store/schedules/night.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Badge } from "../../design/notice.js";
import { Table, type Column } from "../../design/table.js";
import { counted, goalInWords } from "../../words/amounts.js";
import { plainWords } from "../../../messages/plain.js";
import { dayInWords, momentInWords } from "../../words/times.js";
import { weekdaysInWords } from "../../words/weekdays.js";
import { isPending, PlanBadge } from "../plans/plan-status.js";
import { ConfirmButton } from "../requests/confirm-button.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { ScheduleDialog } from "./schedule-dialog.js";

const NIGHTS_SHOWN = 7;

export function ScheduleCard(props: { depot: Depot; schedule: Schedule; onChange: () => Promise<void> }): VNode {
  const { depot, schedule, onChange } = props;
  const { name, request, weekdays, paused, nextAt, nextDate } = schedule;
  const goal = goalInWords(request.goal, depot.unit);
  const api = useApi();
  const route = path`/schedules/${schedule.id}`;
  const { run, busy, error } = useAction();
  const [isEditing, setEditing] = useState(false);
  const nights = useLoad(
    () => api.list<Night>(`${route}/nights`, {}, NIGHTS_SHOWN),
    [route],
    (latest) => (latest.some(isPending) ? 2 : undefined),
  );
  const runNow = (): Promise<unknown> =>
    api.post(`${route}/run`, { replace: true }).then(() => Promise.all([nights.reload(), onChange()]));

  const columns: Column<Night>[] = [
    {
      title: "Plan for",
      cell: ({ date, planId }) =>
        planId ? <a href={hrefTo(depot.id, "plans", planId)}>{dayInWords(date)}</a> : dayInWords(date),
    },
    { title: "Made", cell: ({ createdAt }) => momentInWords(createdAt, depot.timeZone) },
    {
      title: "Status",
      cell: ({ status }) => (status === "missed" ? <Badge tone="warn">Missed</Badge> : <PlanBadge status={status} />),
    },
    {
      title: "Notes",
      cell: ({ failure, closedRuns }) =>
        failure ? plainWords(failure) : closedRuns > 0 && `Closed ${counted(closedRuns, "run")}`,
    },
  ];

  return (
    <section class="card stack">
      <div class="row apart">
        <div>
          <h2>
            {name || goal} {paused && <Badge>Paused</Badge>}
          </h2>
          <p>
            {name && `${goal} · `}
            {weekdaysInWords(weekdays)}
          </p>
          {nextAt && nextDate && (
            <p class="soft">
              Next: {momentInWords(nextAt, depot.timeZone)}, for {dayInWords(nextDate)}
            </p>
          )}
        </div>
        <div class="row">
          <Editing>
            <Button disabled={busy} onClick={() => run(runNow)}>
              Plan now
            </Button>
            <Button onClick={() => run(() => api.patch(route, { paused: !paused }).then(onChange))}>
              {paused ? "Resume" : "Pause"}
            </Button>
            <Button onClick={() => setEditing(true)}>Edit</Button>
            <ConfirmButton
              action="Delete"
              question="Delete this schedule?"
              consequence="It makes no more plans. Those that it has made stay."
              onConfirm={() => api.delete(route).then(onChange)}
            />
          </Editing>
        </div>
      </div>
      <Failure error={error ?? nights.error} />
      {!!nights.value?.length && <Table label="Latest nights" rows={nights.value} columns={columns} />}
      {isEditing && <ScheduleDialog {...props} onClose={() => setEditing(false)} />}
    </section>
  );
}

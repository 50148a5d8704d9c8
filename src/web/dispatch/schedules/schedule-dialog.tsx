import type { VNode } from "preact";
import type { Schedule } from "../../../operations/schedules/schedule.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Dialog } from "../../design/dialog.js";
import { CheckField, TextField } from "../../design/fields.js";
import { EVERY_DAY } from "../../words/weekdays.js";
import { requestDraft, requestFrom } from "../plans/request/request-draft.js";
import { RequestFields } from "../plans/request/request-fields.js";
import { Form, useDraft } from "../requests/form.js";
import { WeekdaysField } from "../requests/weekdays-field.js";
import { useApi } from "../shell/session.js";

const WORKING_DAYS = EVERY_DAY.slice(0, 5);

interface ScheduleDialogProps {
  depot: Depot;
  /** Left out, a new one is made. */
  schedule?: Schedule;
  onChange: () => Promise<void>;
  onClose: () => void;
}

export function ScheduleDialog({ depot, schedule, onChange, onClose }: ScheduleDialogProps): VNode {
  const api = useApi();
  const [draft, bindRequest] = useDraft(() => requestDraft(depot, schedule?.request));
  const [timing, bind] = useDraft(() => ({
    name: schedule?.name ?? "",
    time: schedule?.time ?? "22:00",
    weekdays: schedule?.weekdays ?? WORKING_DAYS,
    closeRuns: schedule?.closeRuns ?? true,
  }));
  async function save(): Promise<void> {
    if (timing.weekdays.length === 0) throw new Error("Choose at least one day to drive on.");
    const body = { ...timing, request: { ...schedule?.request, ...requestFrom(draft, depot) } };
    await (schedule ? api.patch(path`/schedules/${schedule.id}`, body) : api.post("/schedules", body));
    await onChange();
    onClose();
  }

  return (
    <Dialog title={schedule ? "Edit the schedule" : "New schedule"} onClose={onClose}>
      <Form action="Save schedule" onSubmit={save} onCancel={onClose}>
        <TextField label="Name" placeholder="Morning round" {...bind("name")} />
        <RequestFields depot={depot} draft={draft} bind={bindRequest}>
          <WeekdaysField label="Driven on" {...bind("weekdays")} />
          <div class="columns">
            <TextField
              label="Plan at"
              type="time"
              required
              hint="The night before, or that morning."
              {...bind("time")}
            />
            <TextField
              label="Set out at"
              type="time"
              hint={`If left empty: ${depot.startTime}.`}
              {...bindRequest("startTime")}
            />
          </div>
          <CheckField label="First close the runs that were left open" {...bind("closeRuns")} />
        </RequestFields>
      </Form>
    </Dialog>
  );
}

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ShownPlan } from "../../../operations/plans/shown-plan.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanRequest } from "../../../store/plans/plan-request.js";
import type { PlanReceipt, PlanSummary } from "../../../store/plans/plan-summary.js";
import { path, type Api } from "../../client/api.js";
import { TextField } from "../../design/fields.js";
import { Heading } from "../../design/headings.js";
import { localDate } from "../../words/times.js";
import { WaitingNotice } from "../positions/waiting-notice.js";
import { Form, useDraft } from "../requests/form.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { requestDraft, requestFrom } from "./request/request-draft.js";
import { RequestFields } from "./request/request-fields.js";

export function NewPlanScreen({ depot, likePlanId }: { depot: Depot; likePlanId?: string }): VNode {
  const api = useApi();
  const like = useLoad(() => startingPoint(api, depot, likePlanId), [likePlanId]);
  return (
    <div class="page narrow stack">
      <Heading title="New plan" back={{ href: hrefTo(depot.id, "plans"), to: "Plans" }} />
      <WaitingNotice depotId={depot.id} />
      <Loaded from={like}>{(request) => <NewPlanForm depot={depot} like={request} />}</Loaded>
    </div>
  );
}

/** All of the plan that is being changed. Otherwise just the last plan's goal: most days ask for the same. */
async function startingPoint(api: Api, depot: Depot, planId?: string): Promise<Partial<PlanRequest>> {
  if (planId !== undefined) return (await api.get<ShownPlan>(path`/plans/${planId}`)).request;
  const latest = await api.list<PlanSummary>("/plans", { depotId: depot.id }, 1);
  return { goal: latest.at(0)?.goal };
}

function NewPlanForm({ depot, like }: { depot: Depot; like: Partial<PlanRequest> }): VNode {
  const api = useApi();
  const today = localDate(Date.now(), depot.timeZone);
  const [draft, bind] = useDraft(() => requestDraft(depot, like));
  const [date, setDate] = useState(like.date && like.date > today ? like.date : today);
  async function submit(): Promise<void> {
    const { id } = await api.post<PlanReceipt>("/plans", { ...like, ...requestFrom(draft, depot), date });
    goTo(hrefTo(depot.id, "plans", id));
  }
  return (
    <div class="card">
      <Form action="Make the plan" onSubmit={submit}>
        <RequestFields depot={depot} draft={draft} bind={bind}>
          <div class="columns">
            <TextField
              label="Day"
              field="date"
              type="date"
              required
              hint={date !== "" && date < today && "This day has passed. It is planned from what was known then."}
              value={date}
              onChange={setDate}
            />
            <TextField
              label="Set out at"
              type="time"
              hint={`If left empty: ${depot.startTime}, or now if that has passed.`}
              {...bind("startTime")}
            />
          </div>
        </RequestFields>
      </Form>
    </div>
  );
}

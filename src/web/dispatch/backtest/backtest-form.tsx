import type { VNode } from "preact";
import type { BacktestRequest } from "../../../store/backtests/backtest.js";
import type { Depot } from "../../../store/depots/depot.js";
import { CheckField, SelectField, type Choices } from "../../design/fields.js";
import { requestDraft, requestFrom } from "../plans/request/request-draft.js";
import { GoalAndCrewFields } from "../plans/request/request-fields.js";
import { Form, useDraft } from "../requests/form.js";

const DAYS: Choices<string> = ["14", "28", "90"].map((days) => [days, `The last ${days} days of the history`]);

interface BacktestFormProps {
  depot: Depot;
  like?: BacktestRequest;
  onSubmit: (request: BacktestRequest) => Promise<unknown>;
  onCancel?: () => void;
}

export function BacktestForm({ depot, like, onSubmit, onCancel }: BacktestFormProps): VNode {
  const [draft, bind] = useDraft(() => requestDraft(depot, like));
  const [period, bindPeriod] = useDraft(() => ({
    days: DAYS.find(([days]) => Number(days) === like?.days)?.[0] ?? "28",
    againstFleet: like?.againstFleet ?? true,
  }));
  function submit(): Promise<unknown> {
    const { goal, crews, evenDays } = requestFrom(draft, depot);
    return onSubmit({ goal, crews, evenDays, days: Number(period.days), againstFleet: period.againstFleet });
  }
  return (
    <div class="card">
      <Form action="Replay my days" onSubmit={submit} onCancel={onCancel}>
        <GoalAndCrewFields depot={depot} draft={draft} bind={bind}>
          <SelectField label="Days" choices={DAYS} {...bindPeriod("days")} />
          <CheckField
            label="The history lists my crews' own visits"
            hint="Then what they really drove is compared too. Untick this if it is a count of every site."
            {...bindPeriod("againstFleet")}
          />
        </GoalAndCrewFields>
      </Form>
    </div>
  );
}

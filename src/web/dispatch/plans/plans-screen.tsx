import { CalendarRange, Plus, Route } from "lucide";
import type { VNode } from "preact";
import type { Depot } from "../../../store/depots/depot.js";
import type { PlanSummary } from "../../../store/plans/plan-summary.js";
import { LinkButton } from "../../design/button.js";
import { Empty, Heading } from "../../design/headings.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { isPending } from "./plan-status.js";
import { PlanTable } from "./plan-table.js";

const PLANS_SHOWN = 200;

export function PlansScreen({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const plans = useLoad(
    () => api.list<PlanSummary>("/plans", { depotId: depot.id, superseded: false }, PLANS_SHOWN),
    [],
    (all) => (all.some(isPending) ? 2 : undefined),
  );
  return (
    <div class="page stack">
      <Heading title="Plans" detail="One order of stops for each crew, and what the day will be like.">
        <LinkButton icon={CalendarRange} href={hrefTo(depot.id, "days-ahead")}>
          Next two weeks
        </LinkButton>
        <Editing>
          <LinkButton tone="primary" icon={Plus} href={hrefTo(depot.id, "new-plan")}>
            New plan
          </LinkButton>
        </Editing>
      </Heading>
      <Loaded from={plans}>
        {(all) =>
          all.length > 0 ? (
            <PlanTable depot={depot} plans={all} />
          ) : (
            <Empty
              icon={Route}
              title="No plans yet"
              advice="Choose New plan and give the day's quota. It takes seconds."
            />
          )
        }
      </Loaded>
    </div>
  );
}

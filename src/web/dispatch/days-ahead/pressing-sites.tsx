import type { VNode } from "preact";
import { Failure } from "../requests/failure.js";
import { hrefTo } from "../shell/route.js";
import { ConcernTable } from "./concern-table.js";
import { useDaysAhead } from "./use-days-ahead.js";

/** What is overdue or at risk. Where nothing is, it takes no room. */
export function PressingSites({ depotId }: { depotId: string }): VNode {
  const { value, error } = useDaysAhead(depotId);
  const pressing = value?.concerns.filter(({ isPressing }) => isPressing) ?? [];
  if (pressing.length === 0) return <Failure error={value ? undefined : error} />;
  return (
    <section class="stack tight">
      <div class="row apart">
        <h2>Overdue or at risk</h2>
        <a href={hrefTo(depotId, "days-ahead")}>See the next two weeks</a>
      </div>
      <ConcernTable label="Overdue or at risk" depotId={depotId} concerns={pressing} />
    </section>
  );
}

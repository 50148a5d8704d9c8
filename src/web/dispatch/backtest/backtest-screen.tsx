import { Printer } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Backtest } from "../../../store/backtests/backtest.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Heading } from "../../design/headings.js";
import { Meter } from "../../design/meter.js";
import { Notice } from "../../design/notice.js";
import { plainWords } from "../../../messages/plain.js";
import { Failure } from "../requests/failure.js";
import { Loaded } from "../requests/loaded.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { BacktestForm } from "./backtest-form.js";
import { BacktestReportView } from "./backtest-report.js";

const REFRESH_SECONDS = 1;

export function BacktestScreen({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const route = path`/depots/${depot.id}/backtest`;
  const load = useLoad(
    () => api.get<Backtest | null>(route),
    [route],
    (latest) => (latest?.status === "replaying" ? REFRESH_SECONDS : undefined),
  );
  const [isChanging, setChanging] = useState(false);
  const stopping = useAction();
  const showsReport = load.value?.status === "ready" && !isChanging;

  function body(latest: Backtest | null): VNode {
    if (latest?.report && showsReport) {
      return <BacktestReportView depot={depot} goal={latest.request.goal} report={latest.report} />;
    }
    if (latest?.status === "replaying") {
      return (
        <div class="card stack">
          <p>Replaying your days. This may take some minutes, and goes on if you leave the page.</p>
          <Meter share={latest.progress} label="Days replayed" />
          <Failure error={stopping.error} />
          <Editing>
            <div>
              <Button onClick={() => stopping.run(() => api.delete(route).then(load.reload))}>Stop</Button>
            </div>
          </Editing>
        </div>
      );
    }
    return (
      <>
        {latest?.error && <Notice tone="bad">Your days could not be replayed. {plainWords(latest.error)}</Notice>}
        <BacktestForm
          depot={depot}
          like={latest?.request}
          onSubmit={(request) =>
            api
              .post(route, request)
              .then(load.reload)
              .then(() => setChanging(false))
          }
          onCancel={isChanging ? () => setChanging(false) : undefined}
        />
      </>
    );
  }

  return (
    <div class="page stack">
      <Heading
        title="The case for switching"
        detail="Your own past days, planned anew and driven through what they held."
        back={{ href: hrefTo(depot.id, "results"), to: "Results" }}
      >
        {showsReport && (
          <>
            <Editing>
              <Button onClick={() => setChanging(true)}>Replay again</Button>
            </Editing>
            <Button icon={Printer} onClick={() => print()}>
              Print
            </Button>
          </>
        )}
      </Heading>
      <Loaded from={load}>{body}</Loaded>
    </div>
  );
}

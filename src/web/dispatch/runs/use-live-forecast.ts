import { useRef } from "preact/hooks";
import type { LiveForecast, RunSummary } from "../../../operations/runs/shown-run.js";
import { path } from "../../client/api.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";

/** The rest of a run that is under way, asked for anew whenever it has moved on. The last stays in view meanwhile. */
export function useLiveForecast({ id, status, progress }: RunSummary): LiveForecast | undefined {
  const api = useApi();
  const last = useRef<LiveForecast>(undefined);
  const isLive = status === "active";
  const { value, error } = useLoad(
    async () => (isLive ? api.get<LiveForecast>(path`/runs/${id}/forecast`) : undefined),
    [id, isLive, JSON.stringify(progress.crews)],
  );
  if (value || error || !isLive) last.current = value;
  return last.current;
}

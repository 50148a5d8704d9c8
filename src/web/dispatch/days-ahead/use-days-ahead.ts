import type { ShownDaysAhead } from "../../../operations/horizon/read-days-ahead.js";
import { path } from "../../client/api.js";
import { useLoad, type Load } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";

/** The service lays out two weeks for each answer, so it is asked less often than about a run. */
const REFRESH_SECONDS = 60;

export function useDaysAhead(depotId: string): Load<ShownDaysAhead> {
  const api = useApi();
  return useLoad(
    () => api.get<ShownDaysAhead>(path`/depots/${depotId}/days-ahead`, { query: { fresh: false } }),
    [depotId],
    () => REFRESH_SECONDS,
  );
}

import type { WaitingList } from "../../../operations/addresses/list-waiting-sites.js";
import { path } from "../../client/api.js";
import { useLoad, type Load } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";

const REFRESH_SECONDS = 2;

/** The first `limit` sites that wait for a position. It follows the geocoder for as long as that is at work. */
export function useWaitingSites(depotId: string, limit: number): Load<WaitingList> {
  const api = useApi();
  return useLoad(
    () => api.get<WaitingList>(path`/depots/${depotId}/waiting-sites`, { query: { limit } }),
    [depotId],
    ({ geocoder }) => (geocoder?.queued ? REFRESH_SECONDS : undefined),
  );
}

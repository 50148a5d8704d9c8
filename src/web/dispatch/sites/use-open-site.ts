import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { hasStatus } from "../../client/api-error.js";
import { path } from "../../client/api.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";

/** The site as it is stored now, since the list may be hours old. Null if there is none. */
export function useOpenSite(depot: Depot, listed: readonly ShownSite[], siteId?: string): ShownSite | null | undefined {
  const api = useApi();
  async function read(): Promise<ShownSite | null | undefined> {
    if (siteId === undefined) return undefined;
    try {
      return await api.get(path`/depots/${depot.id}/sites/${siteId}`, { query: { fresh: false } });
    } catch (error) {
      if (hasStatus(error, 404)) return null;
      throw error;
    }
  }
  const { value: stored } = useLoad(read, [siteId, listed]);
  return stored === undefined ? listed.find(({ id }) => id === siteId) : stored;
}

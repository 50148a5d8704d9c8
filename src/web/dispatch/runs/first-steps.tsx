import { ChartColumn, MapPin, Route } from "lucide";
import type { VNode } from "preact";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { LinkButton } from "../../design/button.js";
import { Empty } from "../../design/headings.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";

/** For a day with no plan and no run: the next thing that this depot needs. */
export function FirstSteps({ depot }: { depot: Depot }): VNode {
  const api = useApi();
  const sample = useLoad(() => api.list<ShownSite>(path`/depots/${depot.id}/sites`, { fresh: false }, 20), []);
  const button = (words: string, href: string): VNode => (
    <Editing>
      <LinkButton tone="primary" href={href}>
        {words}
      </LinkButton>
    </Editing>
  );
  return (
    <Loaded from={sample}>
      {(sites) =>
        sites.length === 0 ? (
          <Empty icon={MapPin} title="Start with your sites" advice="Bring in the places that your crews may visit.">
            {button("Import sites", hrefTo(depot.id, "import"))}
          </Empty>
        ) : sites.every(({ expected }) => Object.keys(expected).length === 0) ? (
          <Empty
            icon={ChartColumn}
            title="Now add their history"
            advice="Past visits show what each site tends to hold."
          >
            {button("Import past visits", hrefTo(depot.id, "import", "history"))}
          </Empty>
        ) : (
          <Empty
            icon={Route}
            title="Nothing is planned for today"
            advice="Give the day's quota, and get a route for it."
          >
            {button("Plan today", hrefTo(depot.id, "new-plan"))}
          </Empty>
        )
      }
    </Loaded>
  );
}

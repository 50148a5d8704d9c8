import type { VNode } from "preact";
import type { Measure } from "../../../model/observation.js";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Badge } from "../../design/notice.js";
import { Paged } from "../../design/paged.js";
import { nameOf } from "../../words/sites.js";
import { hrefTo } from "../shell/route.js";
import { measureWords } from "./measures.js";
import "./site-list.css";

export function SiteList(props: { depot: Depot; sites: readonly ShownSite[]; measure: Measure }): VNode {
  const { depot, sites, measure } = props;
  const words = measureWords(measure, depot.unit);
  if (sites.length === 0) return <p class="soft">No site matches.</p>;
  return (
    <Paged items={sites} noun="sites">
      {(shown) => (
        <ul class="site-list">
          {shown.map((site) => {
            const mean = site.expected[measure];
            return (
              <li key={site.id}>
                <a href={hrefTo(depot.id, "sites", site.id)}>
                  <span>{nameOf(site)}</span>
                  {site.required && <Badge tone="warn">Must visit</Badge>}
                  {site.doneAt && <Badge>Job done</Badge>}
                  <span class="soft">{mean === undefined ? "" : words.value(mean)}</span>
                </a>
              </li>
            );
          })}
        </ul>
      )}
    </Paged>
  );
}

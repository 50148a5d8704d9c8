import type { VNode } from "preact";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Badge } from "../../design/notice.js";
import { Paged } from "../../design/paged.js";
import { nameOf } from "../../words/sites.js";
import { localDate } from "../../words/times.js";
import { hrefTo } from "../shell/route.js";
import type { Selection } from "./many/use-selection.js";
import { measureWords } from "./measures.js";
import "./site-list.css";
import { offInWords } from "./switched-off.js";
import type { SiteView } from "./use-site-view.js";

export function SiteList(props: { depot: Depot; view: SiteView; selection?: Selection }): VNode {
  const { depot, view, selection } = props;
  const words = measureWords(view.measure, depot.unit);
  const today = localDate(Date.now(), depot.timeZone);
  if (view.found.length === 0) return <p class="soft">No site matches.</p>;

  function entry(site: ShownSite): VNode {
    const mean = site.expected[view.measure];
    const off = offInWords(site.switchedOff, today);
    const summary = (
      <>
        <span>{nameOf(site)}</span>
        {off && <Badge>{off}</Badge>}
        {site.required && <Badge tone="warn">Must visit</Badge>}
        {site.doneAt && <Badge>Job done</Badge>}
        <span class="soft">{mean === undefined ? "" : words.value(mean)}</span>
      </>
    );
    if (!selection) return <a href={hrefTo(depot.id, "sites", site.id)}>{summary}</a>;
    return (
      <label>
        <input type="checkbox" checked={selection.ids.has(site.id)} onChange={() => selection.toggle(site.id)} />
        {summary}
      </label>
    );
  }
  return (
    <Paged items={view.found} noun="sites" page={view.page}>
      {(shown) => (
        <ul class="site-list">
          {shown.map((site) => (
            <li key={site.id}>{entry(site)}</li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

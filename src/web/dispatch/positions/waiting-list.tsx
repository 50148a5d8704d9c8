import { MapPinCheck } from "lucide";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { WaitingList as List } from "../../../operations/addresses/list-waiting-sites.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Empty, Heading } from "../../design/headings.js";
import { Meter } from "../../design/meter.js";
import { Badge } from "../../design/notice.js";
import { Paged } from "../../design/paged.js";
import { count, counted } from "../../words/amounts.js";
import { nameOf } from "../../words/sites.js";
import { duration } from "../../words/times.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import "../sites/site-list.css";
import { STATUSES } from "./statuses.js";

export function WaitingList(props: { depotId: string; list: List; onChange: () => Promise<void> }): VNode {
  const { depotId, list, onChange } = props;
  const { items, total, geocoder } = list;
  const api = useApi();
  const { run, busy, error } = useAction();
  const mostQueued = useRef(0);
  mostQueued.current = Math.max(mostQueued.current, geocoder?.queued ?? 0);
  const canAskAgain = items.some(
    ({ status, site }) => ["unasked", "unanswered"].includes(status) && (site.address ?? site.name),
  );
  return (
    <>
      <Heading
        title="Missing positions"
        detail={total > 0 && `${counted(total, "site")} to place`}
        back={{ href: hrefTo(depotId, "sites"), to: "Sites" }}
      />
      {total === 0 && <Empty icon={MapPinCheck} title="Every site has a position" advice="They can all be planned." />}
      {!!geocoder?.queued && (
        <div class="stack tight">
          <Meter label="Addresses looked up" share={1 - geocoder.queued / mostQueued.current} />
          <p class="soft">
            Looking up addresses: {count(geocoder.queued)} to go, about {duration(Math.max(60, geocoder.secondsLeft))}.
            You can leave this page.
          </p>
        </div>
      )}
      {geocoder && canAskAgain && (
        <Editing>
          <div>
            <Button
              disabled={busy}
              onClick={() => run(() => api.post(path`/depots/${depotId}/look-up`).then(onChange))}
            >
              Look up the addresses
            </Button>
          </div>
        </Editing>
      )}
      <Failure error={error} />
      <Paged items={items} noun="sites">
        {(shown) => (
          <ul class="site-list">
            {shown.map(({ id, site, status }) => (
              <li key={id}>
                <a href={hrefTo(depotId, "positions", id)}>
                  <span>
                    {nameOf(site)} {site.address !== site.name && <span class="soft">{site.address}</span>}
                  </span>
                  <span>{geocoder && STATUSES[status].badge && <Badge>{STATUSES[status].badge}</Badge>}</span>
                </a>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}

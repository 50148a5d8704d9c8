import { Pencil } from "lucide";
import type { VNode } from "preact";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Heading } from "../../design/headings.js";
import { Badge } from "../../design/notice.js";
import { nameOf } from "../../words/sites.js";
import { localDate, momentInWords } from "../../words/times.js";
import { openingHoursInWords } from "../../words/weekdays.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { Editing } from "../shell/editing.js";
import { hrefTo } from "../shell/route.js";
import { SiteProblems } from "../runs/reports/site-problems.js";
import { useApi } from "../shell/session.js";
import { SiteKnowledge } from "./site-knowledge.js";
import { SiteRecord } from "./site-record.js";
import { SiteTermsLine } from "./site-terms.js";
import { offInWords } from "./switched-off.js";

interface SiteDetailsProps {
  depot: Depot;
  site: ShownSite;
  onEdit: () => void;
  onChange: () => Promise<void>;
}

export function SiteDetails({ depot, site, onEdit, onChange }: SiteDetailsProps): VNode {
  const api = useApi();
  const route = path`/depots/${depot.id}/sites/${site.id}`;
  const reopening = useAction();
  const off = offInWords(site.switchedOff, localDate(Date.now(), depot.timeZone));
  const labels = [...(site.tags ?? []), ...(site.skills ?? []).map((skill) => `Needs ${skill}`)];

  return (
    <>
      <Heading title={nameOf(site)} detail={`Site ${site.id}`} back={{ href: hrefTo(depot.id, "sites"), to: "Sites" }}>
        <Editing>
          <Button icon={Pencil} onClick={onEdit}>
            Edit or move
          </Button>
        </Editing>
      </Heading>
      <SiteProblems depot={depot} siteId={site.id} />
      {(off || site.required || labels.length > 0) && (
        <p class="row">
          {off && <Badge tone="busy">{off}</Badge>}
          {site.required && <Badge tone="warn">Must visit</Badge>}
          {labels.map((label) => (
            <Badge>{label}</Badge>
          ))}
        </p>
      )}
      <SiteRecord site={site} />
      <SiteTermsLine site={site} />
      {site.openingHours && <p>Open: {openingHoursInWords(site.openingHours)}</p>}
      {site.doneAt && (
        <div class="row apart">
          <p>Its job was done on {momentInWords(site.doneAt, depot.timeZone)}.</p>
          <Editing>
            <Button onClick={() => reopening.run(() => api.post(`${route}/reopen`).then(onChange))}>Reopen</Button>
          </Editing>
        </div>
      )}
      <Failure error={reopening.error} />
      <SiteKnowledge depot={depot} siteId={site.id} onChange={onChange} />
    </>
  );
}

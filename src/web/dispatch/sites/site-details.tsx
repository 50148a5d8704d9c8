import { Pencil } from "lucide";
import type { VNode } from "preact";
import type { SiteDistributions } from "../../../operations/learning/distributions.js";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { StoredObservation } from "../../../store/observations/observation.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Heading } from "../../design/headings.js";
import { Badge, Notice } from "../../design/notice.js";
import { nameOf } from "../../words/sites.js";
import { momentInWords } from "../../words/times.js";
import { openingHoursInWords } from "../../words/weekdays.js";
import { Failure } from "../requests/failure.js";
import { Loaded } from "../requests/loaded.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { measureWords } from "./measures.js";
import { SiteHistory } from "./site-history.js";
import { SiteOutlook } from "./site-outlook.js";

const OBSERVATIONS_SHOWN = 400;

interface SiteDetailsProps {
  depot: Depot;
  site: ShownSite;
  onEdit: () => void;
  onChange: (siteId: string) => Promise<void>;
}

export function SiteDetails({ depot, site, onEdit, onChange }: SiteDetailsProps): VNode {
  const api = useApi();
  const route = path`/depots/${depot.id}/sites/${site.id}`;
  const reopening = useAction();
  const knowledge = useLoad(
    () =>
      Promise.all([
        api.get<SiteDistributions>(`${route}/distributions`),
        api.list<StoredObservation>(path`/depots/${depot.id}/observations`, { siteId: site.id }, OBSERVATIONS_SHOWN),
      ]),
    [site],
  );
  const labels = [...(site.tags ?? []), ...(site.skills ?? []).map((skill) => `Needs ${skill}`)];

  return (
    <>
      <Heading title={nameOf(site)} detail={`Site ${site.id}`} back={{ href: hrefTo(depot.id, "sites"), to: "Sites" }}>
        <Button icon={Pencil} onClick={onEdit}>
          Edit or move
        </Button>
      </Heading>
      {(site.required || labels.length > 0) && (
        <p class="row">
          {site.required && <Badge tone="warn">Must visit</Badge>}
          {labels.map((label) => (
            <Badge>{label}</Badge>
          ))}
        </p>
      )}
      {site.openingHours && <p>Open: {openingHoursInWords(site.openingHours)}</p>}
      {site.doneAt && (
        <div class="row apart">
          <p>Its job was done on {momentInWords(site.doneAt, depot.timeZone)}.</p>
          <Button onClick={() => reopening.run(() => api.post(`${route}/reopen`).then(() => onChange(site.id)))}>
            Reopen
          </Button>
        </div>
      )}
      <Failure error={reopening.error} />
      <Loaded from={knowledge}>
        {([distributions, observations]) => (
          <>
            {!distributions.demand && !distributions.serviceSeconds && (
              <Notice tone="busy">
                Nothing is known of this site yet. Import past visits, or edit it to give a guess.
              </Notice>
            )}
            {(["demand", "serviceSeconds"] as const).map((measure) => {
              const words = measureWords(measure, depot.unit);
              const past = observations.filter((observation) => observation.measure === measure);
              return (
                <>
                  {distributions[measure] && <SiteOutlook distribution={distributions[measure]} words={words} />}
                  {past.length > 0 && <SiteHistory observations={past} words={words} />}
                </>
              );
            })}
          </>
        )}
      </Loaded>
    </>
  );
}

import type { VNode } from "preact";
import type { SiteDistributions } from "../../../operations/learning/distributions.js";
import type { Correction } from "../../../store/corrections/correction.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { StoredObservation } from "../../../store/observations/observation.js";
import { path } from "../../client/api.js";
import { Notice } from "../../design/notice.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { CorrectionList } from "./history/correction-list.js";
import { SiteHistory } from "./history/site-history.js";
import { measureWords } from "./measures.js";
import { SiteOutlook } from "./site-outlook.js";

/** A site's history, and what was learned from it. */
export function SiteKnowledge(props: { depot: Depot; siteId: string; onChange: () => Promise<void> }): VNode {
  const { depot, siteId } = props;
  const api = useApi();
  const ofDepot = path`/depots/${depot.id}`;
  const learned = (fresh: boolean): Promise<SiteDistributions> =>
    api.get(ofDepot + path`/sites/${siteId}/distributions`, { query: { fresh } });
  const known = useLoad(
    () =>
      Promise.all([
        learned(false),
        api.list<StoredObservation>(`${ofDepot}/observations`, { siteId }),
        api.list<Correction>(`${ofDepot}/corrections`, { siteId }),
      ]),
    [siteId],
  );
  // A large depot takes seconds to learn. What was last learned shows until then.
  const { value: latest } = useLoad(async () => known.value && learned(true), [known.value]);
  const onChange = (): Promise<void> => known.reload().then(props.onChange);

  return (
    <Loaded from={known}>
      {([last, observations, corrections]) => {
        const distributions = latest ?? last;
        return (
          <>
            {latest && !latest.demand && !latest.serviceSeconds && (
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
                  {past.length > 0 && <SiteHistory depot={depot} observations={past} onChange={onChange} />}
                </>
              );
            })}
            {corrections.length > 0 && <CorrectionList depot={depot} corrections={corrections} onChange={onChange} />}
          </>
        );
      }}
    </Loaded>
  );
}

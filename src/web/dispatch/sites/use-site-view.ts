import { useMemo, useState } from "preact/hooks";
import type { Measure } from "../../../model/observation.js";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import { useEntryState } from "../../client/use-entry-state.js";
import { searchIn } from "../../words/search.js";

/** What the list and the map show. It outlasts a look at one site. */
export interface SiteView {
  /** The largest first. */
  found: readonly ShownSite[];
  search: { value: string; onChange: (typed: string) => void };
  page: { value: number; onChange: (page: number) => void };
  measure: Measure;
  /** The measures that anything is known of. */
  known: readonly Measure[];
  showMeasure: (measure: Measure | undefined) => void;
}

export function useSiteView(sites: readonly ShownSite[]): SiteView {
  const [typed, setTyped] = useEntryState<string>("search of sites", "");
  const [page, setPage] = useEntryState<number>("page of found sites", 0);
  const [chosenMeasure, showMeasure] = useState<Measure>();
  const known = (["demand", "serviceSeconds"] as const).filter((each) =>
    sites.some(({ expected }) => expected[each] !== undefined),
  );
  const measure = chosenMeasure ?? known.at(0) ?? "demand";
  const search = useMemo(
    () => searchIn(sites.toSorted((a, b) => (b.expected[measure] ?? -1) - (a.expected[measure] ?? -1))),
    [sites, measure],
  );
  function type(text: string): void {
    setTyped(text);
    setPage(0);
  }
  return {
    found: useMemo(() => search(typed), [search, typed]),
    search: { value: typed, onChange: type },
    page: { value: page, onChange: setPage },
    measure,
    known,
    showMeasure,
  };
}

import { useRef } from "preact/hooks";
import type { Bundle, ShownRun } from "../../../operations/runs/shown-run.js";
import { path } from "../../client/api.js";
import { useLoad, type Load } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { LIVE_SECONDS } from "./run-status.js";

export interface WatchedRun {
  run: ShownRun;
  /** Each crew's, for its tour and its sites. They are fetched anew only after a replan. */
  bundles: Bundle[];
}

/** A finished run is watched too: a late report or an undo can still change it. */
export function useWatchedRun(runId: string): Load<WatchedRun> {
  const api = useApi();
  const last = useRef<WatchedRun>(undefined);
  const bundleOf = ({ crewId }: { crewId: string }): Promise<Bundle> =>
    api.get(path`/runs/${runId}/bundle`, { query: { crewId } });

  async function load(): Promise<WatchedRun> {
    const run = await api.get<ShownRun>(path`/runs/${runId}`);
    const kept = last.current?.run.planIds.join() === run.planIds.join() ? last.current.bundles : undefined;
    return (last.current = { run, bundles: kept ?? (await Promise.all(run.progress.crews.map(bundleOf))) });
  }
  return useLoad(load, [runId], () => LIVE_SECONDS);
}

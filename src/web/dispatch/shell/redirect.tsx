import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { path } from "../../client/api.js";
import { Loaded } from "../requests/loaded.js";
import { useLoad } from "../requests/use-load.js";
import { hrefTo } from "./route.js";
import { useApi } from "./session.js";

export function Redirect({ to }: { to: string }): null {
  useEffect(() => location.replace(to), [to]);
  return null;
}

/** A sign-in link names a plan, but not its depot. */
export function PlanRedirect({ planId }: { planId: string }): VNode {
  const api = useApi();
  const plan = useLoad(() => api.get<{ depotId: string }>(path`/plans/${planId}`), [planId]);
  return <Loaded from={plan}>{({ depotId }) => <Redirect to={hrefTo(depotId, "plans", planId)} />}</Loaded>;
}

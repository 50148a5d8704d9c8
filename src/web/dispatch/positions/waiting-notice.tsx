import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Notice } from "../../design/notice.js";
import { counted } from "../../words/amounts.js";
import { hrefTo } from "../shell/route.js";
import { useWaitingSites } from "./use-waiting-sites.js";

/** Says that sites are missing from the list, if any are. `onPlaced` hears when the geocoder has added some. */
export function WaitingNotice({ depotId, onPlaced }: { depotId: string; onPlaced?: () => unknown }): VNode | null {
  const { total, geocoder } = useWaitingSites(depotId, 1).value ?? {};
  const before = useRef(total);
  useEffect(() => {
    if (before.current !== undefined) onPlaced?.();
    before.current = total;
  }, [total]);
  if (!total) return null;
  return (
    <Notice tone={geocoder?.queued ? "busy" : "warn"}>
      {counted(total, "site")} {total === 1 ? "has" : "have"} no position yet, and cannot be planned.{" "}
      {!!geocoder?.queued && "Addresses are being looked up. "}
      <a href={hrefTo(depotId, "positions")}>Place them</a>
    </Notice>
  );
}

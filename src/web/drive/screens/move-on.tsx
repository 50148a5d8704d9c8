import type { VNode } from "preact";
import type { Site } from "../../../model/site.js";
import { Button } from "../../design/button.js";
import { nameOf } from "../../words/sites.js";

interface MoveOnProps {
  /** Where the job was just estimated. */
  site: Site;
  /** Whether the job stays on offer, to be taken later. */
  isKept: boolean;
  onOverrule: () => void;
}

/** The answer to an estimate, when the job is not to be done now. The driver has the last word. */
export function MoveOn({ site, isKept, onOverrule }: MoveOnProps): VNode {
  return (
    <section class="move-on">
      <p>
        <strong>Move on</strong>
        {isKept ? `${nameOf(site)} is noted for later.` : `Leave the job at ${nameOf(site)}.`}
      </p>
      <Button onClick={onOverrule}>Do it anyway</Button>
    </section>
  );
}

import type { VNode } from "preact";
import { Button } from "../../design/button.js";

interface MoveOnProps {
  /** Whether the job stays on offer, to be taken later. */
  isKept: boolean;
  onOverrule: () => void;
}

/** The answer to an estimate, when the job is not to be done now. The driver has the last word. */
export function MoveOn({ isKept, onOverrule }: MoveOnProps): VNode {
  return (
    <section class="move-on">
      <p>
        <strong>Move on</strong>
        {isKept ? "That job is noted." : "Leave that job."}
      </p>
      <Button onClick={onOverrule}>Do it anyway</Button>
    </section>
  );
}

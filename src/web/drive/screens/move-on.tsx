import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import { useWords } from "../wording/words.js";

interface MoveOnProps {
  /** Whether the job stays on offer, to be taken later. */
  isKept: boolean;
  onOverrule: () => void;
}

/** The answer to an estimate, when the job is not to be done now. The driver has the last word. */
export function MoveOn({ isKept, onOverrule }: MoveOnProps): VNode {
  const { job } = useWords();
  return (
    <section class="move-on">
      <p>
        <strong>{job.moveOn}</strong>
        {isKept ? job.noted : job.leave}
      </p>
      <Button onClick={onOverrule}>{job.doAnyway}</Button>
    </section>
  );
}

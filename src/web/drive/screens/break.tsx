import { Coffee } from "lucide";
import type { VNode } from "preact";
import type { Step } from "../../../model/step.js";
import { Button } from "../../design/button.js";
import { Icon } from "../../design/icon.js";
import { duration } from "../../words/times.js";
import type { Day } from "../day.js";
import { useWords } from "../wording/words.js";

interface BreakProps {
  day: Day;
  step: Extract<Step, { action: "break" }>;
  onOver: (siteId: string) => void;
}

export function Break({ day: { clock, nowSeconds }, step, onOver }: BreakProps): VNode {
  const { rest } = useWords();
  return (
    <>
      <section class="instruction verdict">
        <Icon of={Coffee} />
        <h1>{rest.take}</h1>
        <p>
          <strong>{duration(step.seconds)}</strong>
        </p>
        {nowSeconds < step.fromSeconds && <p>{rest.notBefore(clock(step.fromSeconds))}</p>}
      </section>
      <section class="answers">
        <Button tone="primary" onClick={() => onOver(step.siteId)}>
          {rest.over}
        </Button>
      </section>
    </>
  );
}

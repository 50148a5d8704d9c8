import { Check, Wrench } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import { Icon } from "../../design/icon.js";
import { nameOf } from "../../words/sites.js";
import { duration } from "../../words/times.js";
import type { Answer, FormProps } from "../form/use-form.js";
import { useWords } from "../wording/words.js";
import { NumberEntry } from "./number-entry.js";
import { SiteDetails } from "./site-details.js";
import { TellMore } from "./tell-more.js";

/** A job to do on the spot, or a quote to accept from wherever the crew is. */
export function Serve({ day, form, controls }: FormProps): VNode {
  const { bundle, said, siteOf } = day;
  const { job, visit } = useWords();
  const { goal } = bundle.problem;
  const isDeferred = goal.kind === "complete" && goal.selection === "deferred";
  const estimate = said.findLast(({ siteId, kind }) => siteId === form.siteId && kind === "visited")?.value;
  const answer = (said: Answer): void => controls.answer(form, said);
  const order = isDeferred ? job.takeIt : job.doIt;
  return (
    <>
      <section class="instruction verdict">
        <Icon of={isDeferred ? Check : Wrench} />
        <h1>{form.isCorrection ? visit.correcting : order}</h1>
        <p>
          <strong>{nameOf(siteOf(form.siteId))}</strong>
        </p>
        {estimate !== undefined && <p>{job.about(duration(estimate))}</p>}
      </section>
      <SiteDetails site={siteOf(form.siteId)} />
      <section class="answers">
        <TellMore day={day} form={form} controls={controls} />
        {isDeferred ? (
          <Button tone="primary" onClick={() => answer({ kind: "served" })}>
            {job.taken}
          </Button>
        ) : (
          <NumberEntry
            typed={form.entries.typed}
            onTyped={(typed) => controls.enter(form, { typed })}
            question={job.howLong}
            unit="min"
            action={job.done}
            onNumber={(minutes) => answer({ kind: "served", value: 60 * minutes })}
            onEmpty={() => answer({ kind: "served" })}
          />
        )}
        <Button onClick={() => answer({ kind: "declined" })}>{job.cannot}</Button>
      </section>
    </>
  );
}

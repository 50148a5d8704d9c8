import { CircleSlash, Lock } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import type { Day } from "../day.js";
import { adviceOf, isSameTask, type Entries, type Form } from "../form/form.js";
import type { Answer, FormProps } from "../form/use-form.js";
import { useWords, type Words } from "../wording/words.js";
import { Destination } from "./destination.js";
import { NumberEntry } from "./number-entry.js";
import { TellMore } from "./tell-more.js";

/** Where to drive, and what to report there. */
export function Visit({ day, form, controls }: FormProps): VNode {
  const { visit } = useWords();
  const { problem, depot } = day.bundle;
  const isCollect = problem.goal.kind === "collect";
  const { typed, isMoreLeft = false } = form.entries;
  const enter = (entries: Entries): void => controls.enter(form, entries);
  const answer = (said: Answer): void => controls.answer(form, said);
  const entry = { typed, onTyped: (text: string) => enter({ typed: text }) };
  return (
    <>
      <Destination day={day} leadIn={leadInOf(visit, day, form)} place={day.siteOf(form.siteId)} />
      <section class="answers">
        <TellMore day={day} form={form} controls={controls} />
        {isCollect ? (
          <NumberEntry
            {...entry}
            question={visit.howMuch}
            unit={depot.unit}
            action={visit.save}
            onNumber={(value) => answer({ kind: "visited", value, ...(isMoreLeft && { atLeast: true }) })}
          >
            <label class="more-left">
              <input type="checkbox" checked={isMoreLeft} onChange={() => enter({ isMoreLeft: !isMoreLeft })} />
              {visit.moreLeft}
            </label>
          </NumberEntry>
        ) : (
          <NumberEntry
            {...entry}
            question={visit.howLong}
            unit="min"
            action={visit.check}
            onNumber={(minutes) => answer({ kind: "visited", value: 60 * minutes })}
          />
        )}
        <div class="pair">
          <Button
            icon={CircleSlash}
            onClick={() => answer(isCollect ? { kind: "visited", value: 0 } : { kind: "declined" })}
          >
            {visit.nothingHere}
          </Button>
          <Button icon={Lock} onClick={() => answer({ kind: "unavailable" })}>
            {visit.cannotGetIn}
          </Button>
        </div>
      </section>
    </>
  );
}

function leadInOf(visit: Words["visit"], day: Day, form: Form): string {
  if (form.isCorrection) return visit.correcting;
  if (!isSameTask(form, adviceOf(day))) return visit.chosen;
  return day.progress.returnsTo === form.siteId ? visit.forTheRest : visit.next;
}

import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Day } from "../day.js";
import type { Statement } from "../offline/add-report.js";
import { BottomBar } from "./bottom-bar.js";
import { Finish, Wait } from "./finish.js";
import { MoveOn } from "./move-on.js";
import { Serve } from "./serve.js";
import { StopsDialog } from "./stops-dialog.js";
import { Visit } from "./visit.js";

/** A second tap within this time is a bounce in the cab. It would report on a stop that the driver has not seen. */
const BOUNCE_MILLISECONDS = 400;

interface DrivingProps {
  day: Day;
  unsentIds: ReadonlySet<string>;
  report: (statement: Statement) => Promise<void>;
}

/** The one thing to do now, and the ways to answer. */
export function Driving({ day, unsentIds, report }: DrivingProps): VNode {
  // What the driver has chosen to do against the advice. It holds until the next report.
  const [ownStep, setOwnStep] = useState<Day["step"]>();
  const [isListing, setListing] = useState(false);
  const [isSettling, setSettling] = useState(false);
  const isSaying = useRef(false);

  async function record(statement: Statement): Promise<void> {
    if (isSaying.current) return;
    setSettling((isSaying.current = true));
    await report(statement);
    setOwnStep(undefined);
    setTimeout(() => setSettling((isSaying.current = false)), BOUNCE_MILLISECONDS);
  }
  const say = (statement: Statement): void => void record(statement);

  // Being sent home, by dispatch or by another crew's report, is news that a choice made earlier must not hide.
  const isSentHome = day.step.action === "finish";
  useEffect(() => void (isSentHome && setOwnStep(undefined)), [isSentHome]);

  const step = ownStep ?? day.step;
  const { goal } = day.bundle.problem;
  const last = day.said.at(-1);
  const isJobLeft = goal.kind === "complete" && last?.kind === "visited" && step.action !== "serve";
  // Each stop gets an empty form of its own.
  const key = "siteId" in step ? step.siteId : undefined;
  // On a small screen the answers lie below the fold, and the next instruction above it.
  useEffect(() => void scrollTo(0, 0), [step.action, key]);

  return (
    <>
      <fieldset class="driving" disabled={isSettling}>
        <main aria-live="polite">
          {isJobLeft && (
            <MoveOn
              isKept={goal.selection === "deferred"}
              onOverrule={() => setOwnStep({ action: "serve", siteId: last.siteId })}
            />
          )}
          {step.action === "visit" && <Visit key={key} day={day} site={day.siteOf(step.siteId)} say={say} />}
          {step.action === "serve" && <Serve key={key} day={day} site={day.siteOf(step.siteId)} say={say} />}
          {step.action === "finish" && <Finish day={day} reason={step.reason} />}
          {step.action === "wait" && <Wait />}
        </main>
        <BottomBar day={day} say={say} onShowStops={() => setListing(true)} />
      </fieldset>
      {isListing && (
        <StopsDialog
          day={day}
          unsentIds={unsentIds}
          onClose={() => setListing(false)}
          onChoose={(siteId) => {
            setOwnStep({ action: "visit", siteId });
            setListing(false);
          }}
        />
      )}
    </>
  );
}

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Day } from "../day.js";
import { chosenForm } from "../form/form.js";
import { useForm } from "../form/use-form.js";
import type { Link } from "../offline/link.js";
import type { OpenRun } from "../offline/use-run.js";
import { BottomBar } from "./bottom-bar.js";
import { Break } from "./break.js";
import { Departure } from "./departure.js";
import { Finish, Wait } from "./finish.js";
import { MoveOn } from "./move-on.js";
import { Serve } from "./serve.js";
import { StopsDialog } from "./stops-dialog.js";
import { Unload } from "./unload.js";
import { Visit } from "./visit.js";

const SCREENS = { visit: Visit, serve: Serve, unload: Unload };

interface DrivingProps {
  link: Link;
  day: Day;
  unsentIds: ReadonlySet<string>;
  apply: OpenRun["apply"];
}

/** The one thing to do now, and the ways to answer. */
export function Driving({ link, day, unsentIds, apply }: DrivingProps): VNode {
  const controls = useForm(link, day, apply);
  const { form, show } = controls;
  const [isListing, setListing] = useState(false);

  const { step } = day;
  const { goal } = day.bundle.problem;
  // A break may come between an estimate and the word on its job.
  const last = step.action === "break" ? undefined : day.said.findLast(({ kind }) => kind !== "break");
  const isJobLeft = goal.kind === "complete" && last?.kind === "visited" && form?.action !== "serve" && !form?.earlier;
  const Screen = form && SCREENS[form.action];
  // Each stop gets a screen of its own, so that the keyboard does not stay open over the name of another.
  const key = form ? `${form.action} ${form.siteId}` : step.action;
  // On a small screen the answers lie below the fold, and the next instruction above it.
  useEffect(() => void scrollTo(0, 0), [key]);

  return (
    <>
      <fieldset class="driving" disabled={controls.isSettling}>
        <main aria-live="polite">
          <Departure day={day} controls={controls} />
          {isJobLeft && (
            <MoveOn
              isKept={goal.selection === "deferred"}
              onOverrule={() => show(chosenForm(day, { action: "serve", siteId: last.siteId }))}
            />
          )}
          {Screen && <Screen key={key} day={day} form={form} controls={controls} />}
          {!form && step.action === "break" && <Break day={day} step={step} onOver={controls.endBreak} />}
          {!form && step.action === "finish" && <Finish day={day} reason={step.reason} />}
          {!form && step.action === "wait" && <Wait />}
        </main>
        <BottomBar day={day} onUndo={controls.undo} onShowStops={() => setListing(true)} />
      </fieldset>
      {isListing && (
        <StopsDialog day={day} unsentIds={unsentIds} controls={controls} onClose={() => setListing(false)} />
      )}
    </>
  );
}

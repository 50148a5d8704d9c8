import type { VNode } from "preact";
import { Button } from "../../design/button.js";
import { Notice } from "../../design/notice.js";
import { nameOf } from "../../words/sites.js";
import { reportInWords } from "../../words/steps.js";
import type { Day } from "../day.js";
import { adviceOf, chosenForm, isOnRoute, isSameTask, type Form } from "../form/form.js";
import type { FormControls } from "../form/use-form.js";
import { useWords } from "../wording/words.js";

interface DepartureProps {
  day: Day;
  controls: FormControls;
}

/** Says so wherever the screen and the route have parted, with the way from the one to the other. */
export function Departure({ day, controls }: DepartureProps): VNode | null {
  const { change } = useWords();
  const { form, dropped, show } = controls;
  const isAsAdvised = !form || isSameTask(form, adviceOf(day));
  if (dropped && isAsAdvised) {
    return (
      <Notice tone="warn">
        {change.noLongerNext(nameOf(day.siteOf(dropped.siteId)))}
        <Button onClick={() => show({ ...chosenForm(day, dropped), hold: "always" })}>{change.reportAnyway}</Button>
      </Notice>
    );
  }
  if (form?.earlier) return <Earlier day={day} form={form} controls={controls} />;
  if (isAsAdvised) return null;

  const back = <Button onClick={() => show(form.resume)}>{change.backToRoute}</Button>;
  if (form.action !== "visit") return back;
  if (isOnRoute(day, form)) {
    // While a new route is being made, nobody knows which stop is next.
    return day.step.action === "wait" && !form.hold ? null : (
      <Notice tone="busy">
        {change.outOfTurn} {back}
      </Notice>
    );
  }
  return (
    <Notice tone="warn">
      {day.step.action === "finish" ? change.sentHome : change.offRoute} {back}
    </Notice>
  );
}

/** What was said of this site before, and what else can be done about it than saving the form. */
function Earlier({ day, form, controls: { show, takeBack } }: DepartureProps & { form: Form }): VNode | null {
  const words = useWords();
  const { bundle } = day;
  const { earlier, isClash, isCorrection, resume } = form;
  if (!earlier) return null;
  const mayAdd = isCorrection && bundle.problem.goal.kind === "collect";
  const secondVisit = { ...chosenForm(day, form), entries: isClash ? form.entries : {}, earlier, resume };
  return (
    <Notice tone={isClash ? "warn" : "busy"}>
      {isClash && `${words.change.clash} `}
      {words.visit.earlier(reportInWords(earlier, bundle.problem.goal, bundle.depot.unit, words))}
      <div class="row">
        <Button onClick={() => show(resume)}>{words.change.backToRoute}</Button>
        {!isClash && <Button onClick={() => takeBack(earlier, resume)}>{words.visit.takeBack}</Button>}
        {mayAdd && <Button onClick={() => show(secondVisit)}>{words.visit.secondVisit}</Button>}
      </div>
    </Notice>
  );
}

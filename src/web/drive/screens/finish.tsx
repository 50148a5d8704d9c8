import { House, Hourglass } from "lucide";
import type { VNode } from "preact";
import { endOf } from "../../../model/crews.js";
import type { Step } from "../../../model/step.js";
import { Icon } from "../../design/icon.js";
import type { Day } from "../day.js";
import { useWords } from "../wording/words.js";
import { NavigateLink } from "./navigate-link.js";

type Reason = Extract<Step, { action: "finish" }>["reason"];

export function Finish({ day, reason }: { day: Day; reason: Reason }): VNode {
  const { finish } = useWords();
  const { bundle, crew, progress, said, ahead } = day;
  // The plan leaves a crew at home if it is not worth sending.
  const staysHome = (reason === "exhausted" || reason === "quotaMet") && said.length + ahead.length === 0;
  const end = staysHome ? undefined : endOf(bundle.problem, crew);
  const isAnotherOut = bundle.progress.crews.some(({ crewId, step }) => crewId !== crew.id && step.action !== "finish");
  // The rules need no more of a crew as soon as the last jobs are in other hands, where they may yet fail.
  const othersGoOn =
    reason === "quotaMet" ? progress.remaining > 0 : reason === "exhausted" && crew.quota === undefined && isAnotherOut;
  const why = finish.reasons[reason === "quotaMet" && progress.quota === 0 ? "exhausted" : reason];
  return (
    <>
      <section class={`instruction verdict ${reason === "quotaMet" || othersGoOn ? "" : "short"}`}>
        <Icon of={House} />
        <h1>{staysHome ? finish.noStops : end ? finish.headBack : finish.done}</h1>
        <p>{othersGoOn ? finish.othersGoOn : why}</p>
      </section>
      <section class="answers">{end && <NavigateLink to={end}>{finish.navigate}</NavigateLink>}</section>
    </>
  );
}

export function Wait(): VNode {
  const { finish } = useWords();
  return (
    <section class="instruction verdict short">
      <Icon of={Hourglass} />
      <h1>{finish.wait}</h1>
      <p>{finish.waitAdvice}</p>
    </section>
  );
}

import { House, Hourglass } from "lucide";
import type { VNode } from "preact";
import { endOf } from "../../../model/crews.js";
import { Icon } from "../../design/icon.js";
import { FINISH_REASONS } from "../../words/steps.js";
import type { Day } from "../day.js";
import { NavigateLink } from "./navigate-link.js";

export function Finish({ day, reason }: { day: Day; reason: keyof typeof FINISH_REASONS }): VNode {
  const { bundle, crew, said, ahead } = day;
  // The plan leaves a crew at home if it is not worth sending.
  const staysHome = reason === "exhausted" && said.length + ahead.length === 0;
  const end = staysHome ? undefined : endOf(bundle.problem, crew);
  const othersGoOn =
    reason === "exhausted" &&
    crew.quota === undefined &&
    bundle.progress.crews.some(({ crewId, step }) => crewId !== crew.id && step.action !== "finish");
  return (
    <>
      <section class={`instruction verdict ${reason === "quotaMet" || othersGoOn ? "" : "short"}`}>
        <Icon of={House} />
        <h1>{staysHome ? "No stops today" : end ? "Head back" : "You are done"}</h1>
        <p>{othersGoOn ? "The rest of the quota is with the other crews" : FINISH_REASONS[reason]}</p>
      </section>
      <section class="answers">{end && <NavigateLink to={end}>Navigate back</NavigateLink>}</section>
    </>
  );
}

export function Wait(): VNode {
  return (
    <section class="instruction verdict short">
      <Icon of={Hourglass} />
      <h1>One moment</h1>
      <p>A new route is being made. It will show here by itself.</p>
    </section>
  );
}

import { House, Hourglass } from "lucide";
import type { VNode } from "preact";
import { endOf } from "../../../model/crews.js";
import { Icon } from "../../design/icon.js";
import { FINISH_REASONS } from "../../words/steps.js";
import type { Day } from "../day.js";
import { NavigateLink } from "./navigate-link.js";

export function Finish({ day, reason }: { day: Day; reason: keyof typeof FINISH_REASONS }): VNode {
  const end = endOf(day.bundle.problem, day.crew);
  return (
    <>
      <section class={`instruction verdict ${reason === "quotaMet" ? "" : "short"}`}>
        <Icon of={House} />
        <h1>{end ? "Head back" : "You are done"}</h1>
        <p>{FINISH_REASONS[reason]}</p>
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

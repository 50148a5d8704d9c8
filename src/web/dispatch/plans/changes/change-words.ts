import type { Forecast } from "../../../../model/plan.js";
import type { Change, Figures } from "../../../../store/plans/by-hand.js";
import { percent } from "../../../words/chances.js";
import { crewName } from "../../../words/sites.js";
import { duration } from "../../../words/times.js";

/** Less than this is lost in the rounding of the times that are shown. */
const NOTABLE_SECONDS = 30;

/** "Moved Elm to place 1." */
export function changeInWords(change: Change, name: string): string {
  const verb = { move: "Moved", add: "Added", drop: "Dropped", pin: "Pinned", unpin: "Unpinned" }[change.kind];
  if (change.kind !== "move" && change.kind !== "add") return `${verb} ${name}.`;
  const where = [change.crewId && crewName(change.crewId), change.position && `place ${change.position}`].filter(
    Boolean,
  );
  return `${verb} ${name}${where.length > 0 ? ` to ${where.join(", ")}` : ""}.`;
}

export function costInWords(
  { seconds, priceSeconds, chanceOfQuota: gain }: Figures,
  { chanceOfQuota }: Forecast,
): string {
  const [before, after] = [chanceOfQuota - gain, chanceOfQuota].map(percent);
  const sentences = [
    Math.abs(seconds) < NOTABLE_SECONDS
      ? "The day takes as long as before."
      : `The day takes ${duration(Math.abs(seconds))} ${seconds > 0 ? "longer" : "less"}.`,
    before !== after && `The chance of the quota ${gain > 0 ? "rises" : "falls"} from ${before} to ${after}.`,
    Math.abs(priceSeconds) >= NOTABLE_SECONDS &&
      `Call-outs and work left for later cost ${duration(Math.abs(priceSeconds))} ${priceSeconds > 0 ? "more" : "less"}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

import type { Report } from "../../../model/report.js";
import type { Bundle } from "../../../operations/runs/shown-run.js";
import { duration } from "../../words/times.js";
import type { Words } from "./words.js";

/** What a report says, without its site: "40 kg", "Done in 25 min". */
export function reportInWords(words: Words, { problem, depot }: Bundle, { kind, value, atLeast }: Report): string {
  const { said } = words;
  switch (kind) {
    case "visited": {
      if (problem.goal.kind === "complete") return said.estimate(duration(value ?? 0));
      const amount = words.amount(value ?? 0, depot.unit);
      if (atLeast) return said.moreLeft(amount);
      return value ? amount : said.nothing;
    }
    case "served":
      return value === undefined ? said.done : said.doneIn(duration(value));
    case "unloaded":
      return words.unload.done;
    case "break":
      return words.rest.over;
    default:
      return said[kind];
  }
}

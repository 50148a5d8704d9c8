import { InvalidArgumentError, type Command } from "commander";
import { WEEKDAYS } from "../model/opening-hours.js";
import { secondsSchema } from "../model/scalars.js";
import { siteTermsSchema, type DepotTerms } from "../model/terms.js";
import { dateFlag } from "./history-flags.js";
import { numberFlag } from "./number-flag.js";

export interface TermsFlags extends Omit<DepotTerms, "overflowSecondsPerUnit"> {
  /** `simulate --weeks` tries each. */
  overflowSecondsPerUnit?: number[];
  visitEveryDays?: number;
}

export function addTermsFlags(command: Command): Command {
  const listOf =
    <Item>(read: (text: string) => Item) =>
    (text: string): Item[] =>
      text.split(",").map((part) => read(part.trim()));
  return command
    .optionsGroup("The weeks ahead:")
    .option("--working-days <days>", "such as mon,tue,wed; default every day", listOf(weekdayFlag))
    .option("--holidays <dates>", "dates on which no crew goes out, with commas", listOf(dateFlag))
    .option(
      "--overflow-seconds-per-unit <prices>",
      "the price of a unit lost at a full site; simulate --weeks takes several, with commas",
      listOf(numberFlag(secondsSchema)),
    )
    .option(
      "--visit-every-days <n>",
      "the contract of sites that state none",
      numberFlag(siteTermsSchema.shape.visitEveryDays),
    )
    .option("--looks-again", "take a cheap look at sites long unseen")
    .optionsGroup("Options:");
}

export function termsFrom({ workingDays, holidays, looksAgain, overflowSecondsPerUnit }: TermsFlags): DepotTerms {
  return { workingDays, holidays, looksAgain, overflowSecondsPerUnit: overflowSecondsPerUnit?.[0] };
}

function weekdayFlag(text: string): (typeof WEEKDAYS)[number] {
  const day = WEEKDAYS.find((name) => name === text.toLowerCase());
  if (!day) throw new InvalidArgumentError(`Each must be one of ${WEEKDAYS.join(", ")}.`);
  return day;
}

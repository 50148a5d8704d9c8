import { FIELD_LABELS } from "../../../files/labels.js";
import type { Distribution } from "../../../model/distribution.js";
import type { Measure } from "../../../model/observation.js";
import type { SwitchedOff } from "../../../model/site-record.js";
import type { StoredSite } from "../../../store/sites/site.js";
import { amount } from "../../words/amounts.js";
import { dayInWords, duration } from "../../words/times.js";
import { openingHoursInWords } from "../../words/weekdays.js";

type Values = Required<Omit<StoredSite, "id" | "lat" | "lon" | "fields" | "doneAt" | "chanceUnavailable">> & {
  position: { lat: number; lon: number };
};

type FieldWords<Value> = [label: string, inWords: (value: Value, unit?: string) => string];

const asIs = (text: string): string => text;
const listed = (labels: string[]): string => labels.join(", ");
const exactly =
  (measure: Measure) =>
  (value: Distribution, unit?: string): string =>
    typeof value === "number" ? measureInWords(value, measure, unit) : "A range of values";

/** All that a file can say of a site, in the order in which it is shown. */
const WORDS: { [Field in keyof Values]: FieldWords<Values[Field]> } = {
  name: [FIELD_LABELS.name, asIs],
  position: ["Position", ({ lat, lon }) => `${lat.toFixed(5)}, ${lon.toFixed(5)}`],
  address: [FIELD_LABELS.address, asIs],
  estimates: ["Usually", guessesInWords],
  demand: [FIELD_LABELS.demand, exactly("demand")],
  serviceSeconds: [FIELD_LABELS.serviceTime, exactly("serviceSeconds")],
  stopSeconds: [FIELD_LABELS.stopTime, duration],
  capacity: [FIELD_LABELS.capacity, amount],
  visitEveryDays: [FIELD_LABELS.visitEveryDays, String],
  dueBy: [FIELD_LABELS.dueBy, dayInWords],
  priority: [FIELD_LABELS.priority, asIs],
  visitOnceFrom: [FIELD_LABELS.visitOnce, (date) => `From ${dayInWords(date)}`],
  tags: [FIELD_LABELS.tags, listed],
  skills: [FIELD_LABELS.skills, listed],
  required: [FIELD_LABELS.required, (isRequired) => (isRequired ? "Yes" : "")],
  switchedOff: [FIELD_LABELS.switchedOff, pauseInWords],
  openingHours: ["Open", openingHoursInWords],
  notes: [FIELD_LABELS.notes, asIs],
  contact: [FIELD_LABELS.contact, asIs],
};

export const SHOWN_FIELDS = Object.keys(WORDS) as (keyof Values)[];

/** `field` is as an import's changes name it. */
export function labelOf(field: string): string {
  return wordsFor(field)[0];
}

export function valueInWords(field: string, value: unknown, unit?: string): string {
  return value === undefined ? "" : wordsFor(field)[1](value, unit);
}

export function measureInWords(value: number, measure: Measure, unit?: string): string {
  return measure === "demand" ? amount(value, unit) : duration(value);
}

function wordsFor(field: string): FieldWords<unknown> {
  return field in WORDS
    ? (WORDS[field as keyof Values] as FieldWords<unknown>)
    : [field.replace("fields.", ""), String];
}

function guessesInWords(estimates: Values["estimates"], unit?: string): string {
  const all = Object.entries(estimates).map(([measure, { expected, min, max }]) => {
    const said = (before: string, value?: number): string | false =>
      value !== undefined && before + measureInWords(value, measure as Measure, unit);
    return [said("", expected), said("at least ", min), said("at most ", max)].filter(Boolean).join(", ");
  });
  return all.join("; ");
}

function pauseInWords(off: SwitchedOff): string {
  if (typeof off === "boolean") return off ? "Yes" : "";
  return [off.from && `from ${dayInWords(off.from)}`, off.to && `until ${dayInWords(off.to)}`]
    .filter(Boolean)
    .join(" ");
}

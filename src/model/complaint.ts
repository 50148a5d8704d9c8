import type { z } from "zod";

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object with named fields",
  record: "an object with named fields",
};

const FORMATS: Record<string, string> = {
  date: "a real date, such as 2027-03-31",
  datetime: "a date and time with an offset, such as 2027-03-31T08:00:00Z",
  time: "a time of day, such as 08:30",
  url: "a web address",
  uuid: "an id that the service gave",
  guid: "an id that the service gave",
};

/** What is wrong with a value, as a person would say it after the field's name. A schema's own words come first. */
export function complaintOf(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined ? "is required" : `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case "too_big":
      return boundOf(issue, Number(issue.maximum), issue.inclusive === false ? "less than" : "at most");
    case "too_small":
      return boundOf(issue, Number(issue.minimum), issue.inclusive === false ? "more than" : "at least");
    case "invalid_value":
      return `must be ${oneOf(issue.values)}`;
    case "invalid_format":
      return FORMATS[issue.format] ? `must be ${FORMATS[issue.format]}` : "is not written as it must be";
    case "not_multiple_of":
      return `must be a multiple of ${issue.divisor}`;
    case "invalid_key":
      return `has a name that ${issue.issues[0].message}`;
    case "invalid_union":
      return Array.isArray(issue.options)
        ? `must be ${oneOf(issue.options)}`
        : "is in none of the forms that it may take";
    default:
      return "cannot be used";
  }
}

function boundOf(issue: { origin: string; exact?: boolean; input: unknown }, bound: number, side: string): string {
  const { origin, exact, input } = issue;
  const limit = `${exact ? "exactly" : side} ${figure(bound)}`;
  if (origin !== "string" && origin !== "array")
    return limit === "at least 0" ? "must not be negative" : `must be ${limit}`;
  if (limit === "at least 1") return "must not be empty";
  const given = figure((input as string | unknown[]).length);
  if (origin === "string") return `must be ${limit} characters long, not ${given}`;
  return `must have ${limit} ${bound === 1 ? "entry" : "entries"}, not ${given}`;
}

function figure(number: number): string {
  return number.toLocaleString("en", { maximumFractionDigits: 20 });
}

function oneOf(values: readonly unknown[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(values.map(String));
}

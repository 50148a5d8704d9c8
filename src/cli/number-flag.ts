import { InvalidArgumentError } from "commander";
import type { z } from "zod";
import { complaintOf } from "../model/complaint.js";

/** Reads a flag's text as a number that `schema` accepts. Commander names the flag in the complaint. */
export function numberFlag(schema: z.ZodType<number | undefined>): (text: string) => number {
  return (text) => {
    const number = text.trim() === "" ? NaN : Number(text);
    if (!Number.isFinite(number)) throw new InvalidArgumentError("It must be a number, such as 12 or 1.5.");
    const { error } = schema.safeParse(number, { error: complaintOf });
    if (error === undefined) return number;
    throw new InvalidArgumentError(`It ${error.issues[0].message}.`);
  };
}

import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";

export const idSchema = z
  .string()
  .min(1)
  .max(PROBLEM_LIMITS.idLength)
  .refine((id) => !/[\p{Cc}\p{Cs}]/u.test(id), "must hold no control characters or broken Unicode");

/** Whatever Postgres can store, up to a length. */
export function textSchema(length: number): z.ZodString {
  return z
    .string()
    .max(length)
    .refine((text) => !/[\0\p{Cs}]/u.test(text), "must hold no NUL character or broken Unicode");
}

export const nameSchema = textSchema(PROBLEM_LIMITS.nameLength);

/** A name of nothing but spaces is no name. */
export function unlessBlank(name: string | undefined): string | undefined {
  return name?.trim() ? name : undefined;
}

/** Tags and skills. */
export const labelsSchema = z.array(idSchema).max(PROBLEM_LIMITS.labels);

export const amountSchema = z.number().min(0).max(PROBLEM_LIMITS.amount);
export const secondsSchema = z.number().min(0).max(PROBLEM_LIMITS.seconds);
export const chanceSchema = z.number().min(0).max(1);
export const latSchema = z.number().min(-90).max(90);
export const lonSchema = z.number().min(-180).max(180);

/** A year outside these is a slip or a broken clock, and Postgres has no year 0. */
const isLikelyYear = (text: string): boolean => text >= "1900" && text < "3000";
const UNLIKELY_YEAR = "must be in the years 1900 to 2999";

/** A calendar day at the depot, as YYYY-MM-DD. */
export const dateSchema = z.iso.date({ abort: true }).refine(isLikelyYear, UNLIKELY_YEAR);
/** An instant in RFC 3339, with any offset. */
export const instantSchema = z.iso.datetime({ offset: true, abort: true }).refine(isLikelyYear, UNLIKELY_YEAR);

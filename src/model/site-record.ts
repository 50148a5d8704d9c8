import { z } from "zod";
import { dateSchema, idSchema, nameSchema, textSchema } from "./scalars.js";

export const RECORD_LIMITS = { textLength: 2_000, ownFields: 50 } as const;

const longTextSchema = textSchema(RECORD_LIMITS.textLength);

/** What a driver needs to find a site and get in. */
export const driverDetailsSchema = z.object({
  address: nameSchema.optional(),
  notes: longTextSchema.optional().describe("For the driver, such as a gate code."),
  contact: nameSchema.optional().describe("Whom to ring, and on what number."),
});

/** What the office keeps on a site, and no plan depends on. */
export const siteRecordSchema = driverDetailsSchema.extend({
  fields: z
    .record(idSchema, longTextSchema)
    .refine(
      (fields) => Object.keys(fields).length <= RECORD_LIMITS.ownFields,
      `must be at most ${RECORD_LIMITS.ownFields} fields`,
    )
    .optional()
    .describe('The user\'s own, by name, such as { "Contract": "C-1042" }. Drivers do not see them.'),
});

const pauseSchema = z
  .strictObject({
    from: dateSchema.optional().describe("The first day off. Left out: it is off already."),
    to: dateSchema.optional().describe("The last day off. Left out: it stays off."),
  })
  .refine(({ from, to }) => !from || !to || from <= to, { path: ["to"], message: "must not be before the first day" });

export const switchedOffSchema = z.union([z.boolean(), pauseSchema], { error: "must be true, false or { from, to }" });

export type DriverDetails = z.infer<typeof driverDetailsSchema>;
export type SiteRecord = z.infer<typeof siteRecordSchema>;
export type SwitchedOff = z.infer<typeof switchedOffSchema>;

/** Whether plans for `date` leave the site out. */
export function isOffOn({ switchedOff = false }: { switchedOff?: SwitchedOff }, date: string): boolean {
  if (typeof switchedOff === "boolean") return switchedOff;
  const { from = date, to = date } = switchedOff;
  return from <= date && date <= to;
}

/** The names of the own fields that any of the sites has, in order. */
export function ownFieldNames(sites: readonly SiteRecord[]): string[] {
  return [...new Set(sites.flatMap(({ fields = {} }) => Object.keys(fields)))].sort();
}

/** A user may call a field "constructor", which every object would seem to have. */
export function ownFieldOf({ fields = {} }: SiteRecord, name: string): string | undefined {
  return (Object.hasOwn(fields, name) && fields[name]) || undefined;
}

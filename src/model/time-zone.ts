import { IANAZone } from "luxon";
import { z } from "zod";

export const timeZoneSchema = z
  .string()
  .max(100)
  .refine((name) => IANAZone.isValidZone(name), "must be an IANA time zone, such as Europe/Paris");

import path from "node:path";
import { z } from "zod";
import { originIn } from "../api/operating/cross-origin.js";
import { OPEN_STREET_MAP, tileOrigins, type MapTiles } from "../api/pages/map-tiles.js";
import { parse } from "../model/parse.js";
import { isDatabaseUrl } from "../store/database-url.js";
import { isAddressRange } from "../webhooks/destination-guard.js";

function wholeNumber(least: number, most: number): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error, abort: true }).min(least, { error }).max(most, { error });
}

/** The message never repeats the address, which may hold a password. */
function address(protocol: RegExp, example: string): z.ZodType<string> {
  return z.url({ protocol, error: `must be an address such as ${example}` });
}

const listSchema = z.string().transform((list) => list.split(/[\s,]+/).filter(Boolean));

const settingsSchema = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z.string().default("127.0.0.1"),
  DATABASE_URL: z
    .string()
    .refine(isDatabaseUrl, "must be an address such as postgresql://user:password@host:5432/database")
    .optional(),
  REDIS_URL: address(/^rediss?$/, "redis://host:6379").optional(),
  OSRM_URL: address(/^https?$/, "http://host:5000").optional(),
  VALHALLA_URL: address(/^https?$/, "http://host:8002").optional(),
  GEOCODER_URL: address(/^https?$/, "http://host:8080/search").optional(),
  GEOCODER_RATE: wholeNumber(1, 60_000).default(60),
  GEOCODER_CREDIT: z.string().default(OPEN_STREET_MAP.credit),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(["debug", "info", "warn", "error", "silent"]))
    .default("info"),
  QUOTAROUTE_DATA: z
    .string()
    .transform((folder) => path.resolve(folder))
    .prefault(".quotaroute"),
  QUOTAROUTE_ADMIN_KEY: z
    .string()
    .regex(/^[!-~]+$/, "must be made of ASCII letters, digits and punctuation, with no spaces")
    .optional(),
  QUOTAROUTE_PUBLIC_URL: address(/^https?$/, "https://routes.example.org")
    .transform((url) => url.replace(/\/+$/, ""))
    .optional(),
  QUOTAROUTE_RUN_TOKEN_HOURS: wholeNumber(1, 8760).default(36),
  QUOTAROUTE_RATE_LIMIT: wholeNumber(0, 1_000_000).default(3000),
  QUOTAROUTE_WEBHOOK_ALLOW: listSchema
    .refine((ranges) => ranges.every(isAddressRange), "must list IP addresses or ranges, such as 127.0.0.1,10.0.0.0/8")
    .optional(),
  QUOTAROUTE_CORS_ORIGINS: listSchema
    .refine(
      (origins) => origins.every(originIn),
      "must be *, or list origins with no path, such as https://office.example.org",
    )
    .transform((origins) => origins.flatMap((origin) => originIn(origin) ?? []))
    .optional(),
  QUOTAROUTE_TILES_URL: z
    .string()
    .refine((url) => url === "off" || tileOrigins(url), "must be off, or such as https://host/{z}/{x}/{y}.png")
    .default(OPEN_STREET_MAP.url),
  QUOTAROUTE_TILES_CREDIT: z.string().default(OPEN_STREET_MAP.credit),
  QUOTAROUTE_RECOVERY_SECONDS: wholeNumber(1, 120).default(15),
  QUOTAROUTE_SHUTDOWN_SECONDS: wholeNumber(0, 3600).default(5),
  QUOTAROUTE_RETENTION_DAYS: wholeNumber(1, 36_500).default(30),
});

/** Named as in the environment, so that one search finds a setting's check, its use and its docs. */
export type Settings = z.output<typeof settingsSchema>;

/** Checks every setting at once. One that is empty counts as unset, as Compose files leave them. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  return parse(settingsSchema, Object.fromEntries(given));
}

export function tilesOf({ QUOTAROUTE_TILES_URL: url, QUOTAROUTE_TILES_CREDIT: credit }: Settings): MapTiles | null {
  return url === "off" ? null : { url, credit };
}

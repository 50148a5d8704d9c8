import { InvalidArgumentError, Option, type Command } from "commander";
import type { z } from "zod";
import { goalSchema, type Goal } from "../model/goal.js";
import { InputError } from "../model/input-error.js";
import { STRAIGHT_LINE_DEFAULTS } from "../model/leg-seconds.js";
import { dateSchema, latSchema, lonSchema, secondsSchema } from "../model/scalars.js";
import { timeZoneSchema } from "../model/time-zone.js";
import { straightLineSchema } from "../model/travel.js";
import type { RequestedTravel, RoadTravel } from "../travel/requested-travel.js";
import { addFileFlags } from "./file-flags.js";
import { addFleetFlags, type FleetFlags } from "./fleet-flags.js";
import { numberFlag } from "./number-flag.js";

export interface HistoryFlags extends FleetFlags {
  sites?: string;
  history?: string;
  depot?: { lat: number; lon: number };
  collect?: number;
  complete?: number;
  selection?: "onTheSpot" | "deferred";
  stopSeconds?: number;
  speedKmh?: number;
  detourFactor?: number;
  travel?: "straightLine" | RoadTravel["kind"];
  startTime?: string;
  timeZone?: string;
  fillsUp?: boolean;
}

export const TRAVEL_FLAGS = ["travel", "speedKmh", "detourFactor"] as const;

export type TravelFlags = Pick<HistoryFlags, (typeof TRAVEL_FLAGS)[number]>;

export const HISTORY_HELP_GROUP = "From sites and a history:";
export const DEFAULT_START_TIME = "08:00";

/** The flags of every command that builds its problems from a sites file and a history. */
export function addHistoryFlags(command: Command): Command {
  const [collect, complete] = goalSchema.options;
  const { speedKmh, detourFactor } = STRAIGHT_LINE_DEFAULTS;
  const line = straightLineSchema.shape;
  command
    .optionsGroup(HISTORY_HELP_GROUP)
    .option("--sites <file>", "the sites, as CSV, TSV, XLSX, GeoJSON, JSON, KML, KMZ, GPX or a zipped shapefile")
    .option("--history <file>", "what was found at them on past days")
    .option("--depot <lat,lon>", "where the crews start and end", depotFlag)
    .option("--collect <amount>", "the goal: collect this much", numberFlag(collect.shape.quota))
    .option("--complete <jobs>", "the goal: complete this many jobs", numberFlag(complete.shape.quota))
    .addOption(
      new Option("--selection <rule>", "when jobs are chosen; default onTheSpot")
        .choices(complete.shape.selection.unwrap().options)
        .conflicts("collect"),
    )
    .option(
      "--stop-seconds <seconds>",
      "for each visit to a site that states none; default 0",
      numberFlag(secondsSchema),
    )
    .option("--speed-kmh <speed>", `default ${speedKmh}`, numberFlag(line.speedKmh))
    .option(
      "--detour-factor <factor>",
      `streets over straight lines; default ${detourFactor}`,
      numberFlag(line.detourFactor),
    )
    .addOption(
      new Option("--travel <kind>", "default straightLine; a road engine needs OSRM_URL or VALHALLA_URL").choices([
        "straightLine",
        "osrm",
        "valhalla",
      ]),
    )
    .option("--time-zone <name>", "the depot's, such as Europe/Vienna", timeZoneFlag)
    .option("--start-time <hh:mm>", `when the crews leave, for opening hours; default ${DEFAULT_START_TIME}`, clockFlag)
    .addOption(new Option("--fills-up", "demand grows with the days since a site was emptied").conflicts("complete"));
  return addFileFlags(addFleetFlags(command)).optionsGroup("Options:");
}

/** A problem file says everything, so a flag that builds a problem would be ignored in silence. */
export function refuseBesideProblem(file: string, options: readonly Option[], flags: object): void {
  const stray = options.find((option) => option.attributeName() in flags);
  if (stray) throw new InputError({ field: stray.long, message: `does not go with a problem file, here ${file}` });
}

export function goalFrom({ collect, complete, selection }: HistoryFlags): Goal {
  if (collect !== undefined && complete === undefined) return { kind: "collect", quota: collect };
  if (complete !== undefined && collect === undefined)
    return { kind: "complete", quota: complete, ...(selection && { selection }) };
  throw new InputError({ message: "Give one goal: --collect AMOUNT or --complete JOBS" });
}

export function depotFrom({ depot }: HistoryFlags): { lat: number; lon: number } {
  if (depot === undefined) throw new InputError({ field: "--depot", message: "is required, as LAT,LON" });
  return depot;
}

export function travelFrom({ travel: kind = "straightLine", speedKmh, detourFactor }: TravelFlags): RequestedTravel {
  if (kind === "straightLine") return { kind, speedKmh, detourFactor };
  if ((speedKmh ?? detourFactor) === undefined) return { kind };
  const field = speedKmh === undefined ? "--detour-factor" : "--speed-kmh";
  throw new InputError({ field, message: `is for straight lines, and does not go with --travel ${kind}` });
}

export function dateFlag(text: string): string {
  return checked(dateSchema, text, "It must be a date such as 2025-03-31.");
}

function timeZoneFlag(text: string): string {
  return checked(timeZoneSchema, text, "It must be a time zone such as Europe/Vienna.");
}

function clockFlag(text: string): string {
  const [, hours, minutes] = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text) ?? [];
  if (hours === undefined) throw new InvalidArgumentError("It must be a time such as 08:30.");
  return `${hours.padStart(2, "0")}:${minutes}`;
}

function depotFlag(text: string): { lat: number; lon: number } {
  const numbers = text.split(",").map((part) => (part.trim() === "" ? NaN : Number(part)));
  const complaint = "It must be a latitude and then a longitude, in degrees, such as 45.5,-73.6.";
  if (numbers.length !== 2) throw new InvalidArgumentError(complaint);
  return { lat: checked(latSchema, numbers[0], complaint), lon: checked(lonSchema, numbers[1], complaint) };
}

function checked<Value>(schema: z.ZodType<Value>, value: Value, complaint: string): Value {
  if (!schema.safeParse(value).success) throw new InvalidArgumentError(complaint);
  return value;
}

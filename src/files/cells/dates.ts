import { IANAZone } from "luxon";
import type { Cell } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";
import { BadCell, quoted } from "./bad-cell.js";
import { Convention } from "./convention.js";
import { daysMeantBy, type DateOrder } from "./day-spellings.js";
import { plain } from "./numbers.js";

/** A day at the depot, and the time on its clock as HH:mm:ss where the file gives one. */
export interface Moment {
  date: string;
  time?: string;
}

const TIME =
  /(?:^|(?<=\d)t|,? (?:at |um |à )?)(\d{1,2})[:h]([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?|uhr)? ?(z|utc|gmt|(?:utc|gmt)?([+-]\d\d):?(\d\d)?)?$/i;
/** Seconds or milliseconds since 1970, for the years 2001 to 2096. */
const EPOCH = /^[123]\d{9}(\d{3})?$/;
const MIDNIGHT_UTC = /[t ]00:00(:00(\.0+)?)? ?(z|utc|gmt|\+00(:?00)?)$/i;
const DAY = 86_400_000;
const ORDER_IN_WORDS: Record<DateOrder, string> = { dmy: "day first", mdy: "month first", ymd: "year first" };
/** Time zones change their offset only on a quarter of an hour. */
const QUARTER_HOUR = 900_000;
const LONGEST_DATE = 80;
const REMEMBERED_DAYS = 50_000;

/** Reads a file's dates by the one order of day and month that it uses. */
export class DateReader {
  readonly convention: Convention<DateOrder>;
  private readonly days = new Map<string, string>();
  private readonly offsets = new Map<number, number>();
  private holdsWholeDays = false;

  constructor(
    private readonly interpretation: Interpretation,
    private readonly timeZone: string | undefined,
  ) {
    const given = interpretation.options.dateOrder;
    this.convention = new Convention<DateOrder>({
      given,
      habitsOf: (cell) => [...daysMeantBy(dayPartOf(cell), given).keys()],
      assume: (cell, row) => this.assume(cell, row),
      describe: (order) => `the order that this file's dates are read in, ${ORDER_IN_WORDS[order]}`,
      onSettled: (order) => {
        interpretation.reading.choices.dateOrder = order;
        this.days.clear();
      },
    });
  }

  /** Databases and portals write a plain date as midnight UTC, which west of Greenwich is the evening before. */
  noteSample(cells: Cell[]): void {
    const isMidnight = (text: string): boolean =>
      EPOCH.test(text) ? +text.padEnd(13, "0") % DAY === 0 : MIDNIGHT_UTC.test(text);
    const stamps = cells.map(plain).filter((text) => EPOCH.test(text) || TIME.test(text.slice(0, LONGEST_DATE)));
    this.holdsWholeDays = stamps.length > 0 && stamps.every(isMidnight);
  }

  momentIn(cell: Cell): Moment {
    const known = this.days.get(cell as string);
    if (known !== undefined) return { date: known };
    const text = plain(cell).slice(0, LONGEST_DATE);
    if (EPOCH.test(text)) return this.atDepot(+text.padEnd(13, "0"), 0);
    const clock = TIME.exec(text);
    const date = this.dayIn(clock ? text.slice(0, clock.index) : text, cell);
    if (!clock) return { date };
    const time = timeOf(clock, cell);
    const [zone, hours = "+00", minutes = "00"] = clock.slice(5) as (string | undefined)[];
    if (zone === undefined) return { date, time };
    const offset = (+hours * 60 + (hours.startsWith("-") ? -Number(minutes) : +minutes)) * 60_000;
    return this.atDepot(Date.parse(`${date}T${time}Z`) - offset, offset);
  }

  private dayIn(text: string, cell: Cell): string {
    const known = this.days.get(text);
    if (known !== undefined) return known;
    const meanings = daysMeantBy(text, this.interpretation.options.dateOrder);
    if (meanings.size === 0) throw new BadCell(`${quoted(cell)} is not a date: write it as YYYY-MM-DD`);
    const day = this.convention.choose(text, meanings);
    const isGuessed = /^\d{5}(\.\d+)?$|^\d\d?[/.]\d\d?[/.]\d\d$/.test(text);
    if (isGuessed && this.interpretation.options.dateOrder === undefined) {
      const doubt = /^\d{5}/.test(text)
        ? ""
        : ` If the year comes first, ${this.interpretation.words.ask("dateOrder", "ymd")}.`;
      this.interpretation.warn(`Dates such as ${quoted(text)} were read as ${day}.${doubt}`, "date spelling");
    }
    if (this.days.size >= REMEMBERED_DAYS) this.days.clear();
    this.days.set(text, day);
    return day;
  }

  /** An instant falls on the depot's day. With no time zone to go by, it keeps the offset that it was written with. */
  private atDepot(instant: number, writtenOffset: number): Moment {
    if (this.holdsWholeDays && instant % DAY === 0) {
      this.interpretation.warn("Times at midnight UTC were read as plain dates.");
      return { date: new Date(instant).toISOString().slice(0, 10) };
    }
    let offset = writtenOffset;
    if (this.timeZone !== undefined) {
      const quarter = Math.floor(instant / QUARTER_HOUR);
      if (this.offsets.size >= REMEMBERED_DAYS) this.offsets.clear();
      offset = this.offsets.get(quarter) ?? IANAZone.create(this.timeZone).offset(instant) * 60_000;
      this.offsets.set(quarter, offset);
    } else if (writtenOffset === 0) this.interpretation.warn("Times in UTC were counted to their day in UTC.");
    const local = new Date(instant + offset).toISOString();
    return { date: local.slice(0, 10), time: local.slice(11, 19) };
  }

  /** Where dates are written with dots, the day comes first. */
  private assume(cell: Cell, row: number): DateOrder {
    const { interpretation } = this;
    const meanings = daysMeantBy(String(cell));
    if (String(cell).includes(".") && !this.convention.isContradicted) {
      const other = interpretation.words.ask("dateOrder", "mdy");
      interpretation.warn(`${quoted(cell)} was read day first, as ${meanings.get("dmy")}. If that is wrong, ${other}.`);
      return "dmy";
    }
    const both = [...meanings].map(([order, day]) => `${day} (${ORDER_IN_WORDS[order]})`).join(" or ");
    const why = this.convention.isContradicted ? "the file uses more than one order" : "no other date shows which";
    const fix = interpretation.words.ask("dateOrder", ...meanings.keys());
    throw interpretation.question("dateOrder", `${quoted(cell)} may be ${both}, and ${why}: ${fix}`, row);
  }
}

/** A time of day alone, as HH:mm:ss, if that is what the cell holds. */
export function timeOfDayIn(cell: Cell): string | undefined {
  const clock = TIME.exec(plain(cell).slice(0, LONGEST_DATE));
  return clock?.index === 0 && +clock[1] < 24 ? timeOf(clock, cell) : undefined;
}

export function looksLikeDate(cell: Cell): boolean {
  return daysMeantBy(dayPartOf(cell)).size > 0;
}

function dayPartOf(cell: Cell): string {
  return plain(cell).slice(0, LONGEST_DATE).replace(TIME, "");
}

function timeOf(clock: RegExpExecArray, cell: Cell): string {
  const [, hour, minute, second = "00", half] = clock as (string | undefined)[];
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  if (hours > 23) throw new BadCell(`${quoted(cell)} has an hour that no day has`);
  return `${String(hours).padStart(2, "0")}:${minute}:${second}`;
}

import type { z } from "zod";
import type { Point } from "../road-engine.js";
import type { Match } from "./match.js";

/** Enough to show a person a choice, and to notice an address that is in two places. */
export const MOST_MATCHES = 5;

/** What differs between geocoders. */
export interface Dialect {
  /** Where its search is, below the server's address. */
  path: string;
  query(address: string, near: Point): Record<string, string>;
  reply(address: string): z.ZodType<Match[]>;
}

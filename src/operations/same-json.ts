import { isDeepStrictEqual } from "node:util";

/** Whether two values would be stored alike, whatever the order of their fields. */
export function isSameJson(one: unknown, other: unknown): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(one)), JSON.parse(JSON.stringify(other)));
}

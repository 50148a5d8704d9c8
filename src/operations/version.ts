import { createHash } from "node:crypto";
import { Refusal } from "./refusal.js";

/** A digest of the content, so that no way of changing a record can forget to change its version. */
export function versionOf(record: object): string {
  return createHash("sha256").update(JSON.stringify(record)).digest("base64url").slice(0, 22);
}

/** What the caller takes to be stored. `*` stands for any version. */
export interface Precondition {
  /** It exists, in one of these versions. */
  match?: readonly string[];
  /** It does not exist in any of these. */
  noneMatch?: readonly string[];
}

/** Refuses a change that was meant for something other than what is stored. `thing` is as in `site "a"`. */
export function checkPrecondition({ match, noneMatch }: Precondition, thing: string, stored?: string): void {
  const isAmong = (versions: readonly string[]): boolean =>
    stored !== undefined && (versions.includes("*") || versions.includes(stored));
  if (match && !isAmong(match)) {
    throw new Refusal("stale", `The ${thing} has been ${stored ? "changed" : "deleted"} since it was read.`);
  }
  if (noneMatch && isAmong(noneMatch)) throw new Refusal("stale", `There is a ${thing} already.`);
}

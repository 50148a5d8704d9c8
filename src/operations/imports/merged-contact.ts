import { PROBLEM_LIMITS } from "../../model/limits.js";

/** In the order in which a contact is written. */
const KINDS = ["name", "phone", "email"] as const;

/** A telephone number or an email address takes the place of its like, and the rest of the contact stays. */
export function mergedContact(stored: string | undefined, given: string | undefined): string | undefined {
  if (stored === undefined || given === undefined) return given ?? stored;
  const [old, news] = [stored.split(", "), given.split(", ")];
  if (news.every((part) => old.includes(part))) return stored;
  const replaced = news.map(kindOf).filter((kind) => kind !== "name");
  const kept = old.filter((part) => !news.includes(part) && !replaced.some((kind) => kind === kindOf(part)));
  const merged = [...kept, ...news].sort((a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b))).join(", ");
  return merged.length <= PROBLEM_LIMITS.nameLength ? merged : stored;
}

function kindOf(part: string): (typeof KINDS)[number] {
  if (/^\S+@\S+$/.test(part)) return "email";
  return /^[+(]*\d[\d ()./-]*$/.test(part) ? "phone" : "name";
}

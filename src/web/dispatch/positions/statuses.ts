import type { WaitingSite } from "../../../store/addresses/waiting-site.js";

/** What the list says of a waiting site, and what its form advises. */
export const STATUSES: Record<WaitingSite["status"], { badge?: string; advice?: string }> = {
  unasked: {},
  queued: { badge: "Looking up", advice: "Its address is being looked up. You need not wait." },
  unanswered: { badge: "Not looked up", advice: "The address service did not answer." },
  notFound: { badge: "Not found", advice: "The address was not found. Correct it, or click on the map." },
  far: { badge: "Far away", advice: "The address was found only far from the depot." },
  vague: { badge: "Not exact", advice: "Only the street, the town or a like address was found." },
  several: { badge: "Several places", advice: "More than one place has this address." },
};

import type { Distribution } from "../../model/distribution.js";
import type { OpeningHours } from "../../model/opening-hours.js";
import type { SiteRecord, SwitchedOff } from "../../model/site-record.js";
import type { SiteTerms } from "../../model/terms.js";

/** All that a row says of a site, apart from its id and position. */
export interface SiteDetails extends SiteRecord, SiteTerms {
  name?: string;
  tags?: string[];
  stopSeconds?: number;
  demand?: Distribution;
  serviceSeconds?: Distribution;
  /** `expected`, `min` and `max` are guesses at the measure that the file was read for. */
  expected?: number;
  min?: number;
  max?: number;
  skills?: string[];
  required?: boolean;
  switchedOff?: SwitchedOff;
  openingHours?: OpeningHours;
}

/** A site as a file gives it. */
export interface ImportedSite extends SiteDetails {
  id: string;
  lat: number;
  lon: number;
}

/** With no position, it is a site that waits for one. */
export type ListedSite = Omit<ImportedSite, "lat" | "lon"> & Partial<Pick<ImportedSite, "lat" | "lon">>;

/** What a file speaks of. An empty cell there clears its field, and all else is not the file's to change. */
export interface Coverage {
  details: (keyof SiteDetails)[];
  /** By row, the details whose cells could not be read. A site keeps what it had of them. */
  unread: Map<number, (keyof SiteDetails)[]>;
  ownFields: string[];
  /** Where it gives only a part of the opening hours: some weekdays, or one end of the day. */
  hours?: { days?: (keyof OpeningHours)[]; end?: "from" | "to" };
  /** Which columns of the switch it has: one that says yes or no, and the ends of a pause. */
  switch: Record<"flag" | "from" | "to", boolean>;
  /** The names are addresses or descriptions, for want of better. */
  hasStandInNames: boolean;
  /** The notes are comments or descriptions, which need not be meant for the driver. */
  hasStandInNotes: boolean;
  /** The contacts are telephone numbers or email addresses alone. */
  addsToContact: boolean;
  /** The tags are the kinds of job alone. */
  addsToTags: boolean;
}

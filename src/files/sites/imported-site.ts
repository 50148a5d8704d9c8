import type { Distribution } from "../../model/distribution.js";
import type { OpeningHours } from "../../model/opening-hours.js";

/** A site as a file gives it. */
export interface ImportedSite {
  id: string;
  name?: string;
  lat: number;
  lon: number;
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
  openingHours?: OpeningHours;
}

export type SiteDetails = Omit<ImportedSite, "id" | "lat" | "lon">;

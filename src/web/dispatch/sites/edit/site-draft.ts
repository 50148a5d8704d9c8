import type { OpeningHours } from "../../../../model/opening-hours.js";
import type { SiteInput, StoredSite } from "../../../../store/sites/site.js";
import type { PositionDraft } from "../../requests/position-fields.js";
import { labelsFrom, labelsText, numberFrom, numberText } from "../../requests/typed.js";

export interface SiteDraft {
  id: string;
  name: string;
  tags: string;
  skills: string;
  required: boolean;
  stopMinutes: string;
  amountGuess: string;
  minutesGuess: string;
  /** Whether distributions that were given by hand stay. */
  keepsGiven: boolean;
  openingHours: OpeningHours | undefined;
}

export function siteDraft(site?: StoredSite): SiteDraft {
  return {
    id: site?.id ?? "",
    name: site?.name ?? "",
    tags: labelsText(site?.tags),
    skills: labelsText(site?.skills),
    required: site?.required ?? false,
    stopMinutes: numberText(site?.stopSeconds, 60),
    amountGuess: numberText(site?.estimates?.demand?.expected),
    minutesGuess: numberText(site?.estimates?.serviceSeconds?.expected, 60),
    keepsGiven: true,
    openingHours: site?.openingHours,
  };
}

/** What the form has no field for is kept from the stored site. */
export function siteFrom(draft: SiteDraft, position: PositionDraft, stored?: StoredSite): SiteInput {
  const { demand, serviceSeconds } = stored?.estimates ?? {};
  const estimates = Object.entries({
    demand: { ...demand, expected: numberFrom(draft.amountGuess) },
    serviceSeconds: { ...serviceSeconds, expected: numberFrom(draft.minutesGuess, 60) },
  }).filter(([, estimate]) => Object.values(estimate).some((value) => value !== undefined));
  return {
    ...stored,
    ...(!draft.keepsGiven && { demand: undefined, serviceSeconds: undefined }),
    name: draft.name.trim() || undefined,
    lat: Number(position.lat),
    lon: Number(position.lon),
    tags: labelsFrom(draft.tags),
    skills: labelsFrom(draft.skills),
    required: draft.required,
    stopSeconds: numberFrom(draft.stopMinutes, 60),
    openingHours: draft.openingHours,
    estimates: estimates.length > 0 ? Object.fromEntries(estimates) : undefined,
  };
}

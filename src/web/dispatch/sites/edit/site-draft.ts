import type { OpeningHours } from "../../../../model/opening-hours.js";
import type { SwitchedOff } from "../../../../model/site-record.js";
import type { SiteInput, StoredSite } from "../../../../store/sites/site.js";
import type { PositionDraft } from "../../requests/position-fields.js";
import { labelsFrom, labelsText, numberFrom, numberText } from "../../requests/typed.js";
import { ownFieldsFrom, type OwnFieldDraft } from "./own-fields.js";
import { termsDraft, termsFrom, type TermsDraft } from "./terms-fields.js";

export interface SiteDraft {
  id: string;
  name: string;
  address: string;
  notes: string;
  contact: string;
  fields: OwnFieldDraft[];
  tags: string;
  skills: string;
  required: boolean;
  switchedOff: SwitchedOff | undefined;
  stopMinutes: string;
  amountGuess: string;
  minutesGuess: string;
  /** Whether distributions that were given by hand stay. */
  keepsGiven: boolean;
  openingHours: OpeningHours | undefined;
  terms: TermsDraft;
}

type Estimate = NonNullable<NonNullable<SiteInput["estimates"]>["demand"]>;

export function siteDraft(site?: StoredSite): SiteDraft {
  return {
    id: site?.id ?? "",
    name: site?.name ?? "",
    address: site?.address ?? "",
    notes: site?.notes ?? "",
    contact: site?.contact ?? "",
    fields: Object.entries(site?.fields ?? {}),
    tags: labelsText(site?.tags),
    skills: labelsText(site?.skills),
    required: site?.required ?? false,
    switchedOff: site?.switchedOff,
    stopMinutes: numberText(site?.stopSeconds, 60),
    amountGuess: numberText(site?.estimates?.demand?.expected),
    minutesGuess: numberText(site?.estimates?.serviceSeconds?.expected, 60),
    keepsGiven: true,
    openingHours: site?.openingHours,
    terms: termsDraft(site),
  };
}

/** What the form has no field for is kept from the stored site. */
export function siteFrom(draft: SiteDraft, position: PositionDraft, stored?: StoredSite): SiteInput {
  const { demand, serviceSeconds } = stored?.estimates ?? {};
  const estimates = Object.entries({
    demand: withGuess(demand, numberFrom(draft.amountGuess)),
    serviceSeconds: withGuess(serviceSeconds, numberFrom(draft.minutesGuess, 60)),
  }).filter(([, estimate]) => Object.values(estimate).some((value) => value !== undefined));
  return {
    ...stored,
    ...(!draft.keepsGiven && { demand: undefined, serviceSeconds: undefined }),
    name: draft.name.trim() || undefined,
    lat: Number(position.lat),
    lon: Number(position.lon),
    address: draft.address.trim() || undefined,
    notes: draft.notes.trim() || undefined,
    contact: draft.contact.trim() || undefined,
    fields: ownFieldsFrom(draft.fields),
    tags: labelsFrom(draft.tags),
    skills: labelsFrom(draft.skills),
    required: draft.required,
    switchedOff: draft.switchedOff,
    stopSeconds: numberFrom(draft.stopMinutes, 60),
    openingHours: draft.openingHours,
    ...termsFrom(draft.terms),
    estimates: estimates.length > 0 ? Object.fromEntries(estimates) : undefined,
  };
}

/** What is typed now is newer than a bound that a file once gave, so a bound that it breaks goes. */
function withGuess({ min, max }: Estimate = {}, expected: number | undefined): Estimate {
  if (expected === undefined) return { min, max };
  return { expected, min: (min ?? 0) > expected ? undefined : min, max: (max ?? 0) < expected ? undefined : max };
}

import type { Depot, DepotInput } from "../../../store/depots/depot.js";
import { crewDrafts, crewsFrom, type CrewDraft } from "../plans/request/crew-draft.js";
import { positionDraft, type PositionDraft } from "../requests/position-fields.js";
import { numberFrom, numberText } from "../requests/typed.js";
import { weeksDraft, weeksFrom, type WeeksDraft } from "./weeks-fields.js";
import { periodDrafts, periodsFrom, type PeriodDraft } from "./traffic-fields.js";

type Travel = NonNullable<Depot["travel"]>;

export interface DepotDraft {
  name: string;
  position: PositionDraft;
  timeZone: string;
  unit: string;
  startTime: string;
  stopMinutes: string;
  fillsUp: boolean;
  weeks: WeeksDraft;
  travelKind: Travel["kind"];
  speedKmh: string;
  crews: CrewDraft[];
  traffic: PeriodDraft[];
  learnsTimes: boolean;
}

export function depotDraft(depot?: Depot): DepotDraft {
  return {
    name: depot ? (depot.name ?? depot.id) : "",
    position: positionDraft(depot),
    timeZone: depot?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    unit: depot?.unit ?? "",
    startTime: depot?.startTime ?? "08:00",
    stopMinutes: numberText(depot ? depot.stopSeconds || undefined : 180, 60),
    fillsUp: depot?.fillsUp ?? false,
    weeks: weeksDraft(depot),
    travelKind: depot?.travel?.kind ?? "straightLine",
    speedKmh: numberText(depot?.travel?.kind === "straightLine" ? depot.travel.speedKmh : undefined),
    crews: crewDrafts(depot?.crews),
    traffic: periodDrafts(depot?.traffic),
    learnsTimes: depot?.learnsTimes ?? true,
  };
}

/** What the form has no field for, such as a travel matrix, is kept from the stored depot. */
export function depotFrom(draft: DepotDraft, stored?: Depot): DepotInput {
  const travel = stored?.travel?.kind === draft.travelKind ? stored.travel : ({ kind: draft.travelKind } as Travel);
  return {
    ...stored,
    name: draft.name.trim(),
    lat: Number(draft.position.lat),
    lon: Number(draft.position.lon),
    timeZone: draft.timeZone,
    unit: draft.unit.trim() || undefined,
    startTime: draft.startTime,
    stopSeconds: numberFrom(draft.stopMinutes, 60) ?? 0,
    fillsUp: draft.fillsUp,
    ...weeksFrom(draft.weeks),
    travel: travel.kind === "straightLine" ? { ...travel, speedKmh: numberFrom(draft.speedKmh) } : travel,
    crews: crewsFrom(draft.crews, { withQuotas: hasOwnQuotas(stored), withVans: true }),
    traffic: periodsFrom(draft.traffic),
    learnsTimes: draft.learnsTimes ? undefined : false,
  };
}

export function hasOwnQuotas(depot?: Depot): boolean {
  return depot?.crews?.[0].quota !== undefined;
}

import type { OpeningHours } from "../../../../model/opening-hours.js";
import type { Place } from "../../../../model/place.js";
import type { DepotCrew, DepotTip } from "../../../../store/depots/depot-crews.js";
import { labelsFrom, labelsText, numberFrom, numberText } from "../../requests/typed.js";

const [MINUTE, HOUR] = [60, 3600];

export interface BreakDraft {
  minutes: string;
  from: string;
  to: string;
}

export interface TipDraft {
  place: string;
  name: string;
  hours?: OpeningHours;
  stored?: DepotTip;
}

export interface CrewDraft {
  id: string;
  shiftHours: string;
  quota: string;
  skills: string;
  start: string;
  end: string;
  startTime: string;
  callOutMinutes: string;
  capacity: string;
  unloadMinutes: string;
  unloads: "depot" | "elsewhere" | "never";
  tips: TipDraft[];
  breaks: BreakDraft[];
  /** The crew as it was stored. What the form has no field for is kept from it. */
  stored?: DepotCrew;
}

export function crewDrafts(crews: readonly DepotCrew[] | null | undefined): CrewDraft[] {
  return (crews?.length ? crews : [{ id: "1" }]).map((crew: DepotCrew) => ({
    id: crew.id,
    shiftHours: numberText(crew.shiftSeconds, HOUR),
    quota: numberText(crew.quota),
    skills: labelsText(crew.skills),
    start: placeText(crew.start),
    end: placeText(crew.end),
    startTime: crew.startTime ?? "",
    callOutMinutes: numberText(crew.callOutSeconds, MINUTE),
    capacity: numberText(crew.capacity),
    unloadMinutes: numberText(crew.unloadSeconds, MINUTE),
    unloads: crew.unloadAt === undefined ? "depot" : crew.unloadAt.length > 0 ? "elsewhere" : "never",
    tips: crew.unloadAt?.length
      ? crew.unloadAt.map((tip) => tipDraft(typeof tip === "string" ? { id: tip } : tip))
      : [tipDraft()],
    breaks: (crew.breaks ?? []).flatMap((rest) =>
      "from" in rest ? { minutes: numberText(rest.seconds, MINUTE), from: rest.from, to: rest.to } : [],
    ),
    stored: crew,
  }));
}

export function tipDraft(tip?: DepotTip): TipDraft {
  return { place: placeText(tip), name: tip?.name ?? "", hours: tip?.openingHours, stored: tip };
}

/** Which of a crew's fields a form asks for. */
export interface CrewFields {
  withQuotas: boolean;
  withVans: boolean;
}

export function crewsFrom(drafts: readonly CrewDraft[], { withQuotas, withVans }: CrewFields): DepotCrew[] {
  return drafts.map((draft) => {
    const { stored, startTime } = draft;
    const breaks = [
      ...draft.breaks.map(({ minutes, from, to }) => ({ seconds: Number(minutes) * MINUTE, from, to })),
      ...(stored?.breaks?.filter((rest) => !("from" in rest)) ?? []),
    ];
    return {
      id: draft.id.trim(),
      shiftSeconds: numberFrom(draft.shiftHours, HOUR),
      quota: withQuotas ? numberFrom(draft.quota) : undefined,
      skills: labelsFrom(draft.skills),
      start: placeFrom(draft.start, stored?.start),
      end: placeFrom(draft.end, stored?.end),
      ...(startTime ? { startTime } : { startSeconds: stored?.startSeconds }),
      callOutSeconds: numberFrom(draft.callOutMinutes, MINUTE),
      breaks: breaks.length > 0 ? breaks : undefined,
      ...(withVans && draft.capacity !== "" && vanFrom(draft)),
    };
  });
}

function vanFrom({ capacity, unloadMinutes, unloads, tips, stored }: CrewDraft): Partial<DepotCrew> {
  return {
    capacity: numberFrom(capacity),
    load: stored?.load,
    unloadSeconds: numberFrom(unloadMinutes, MINUTE),
    unloadAt: { depot: undefined, elsewhere: tips.map(tipFrom), never: [] }[unloads],
  };
}

function tipFrom({ place: text, name, hours, stored }: TipDraft): DepotTip {
  const place = placeFrom(text, stored);
  return {
    ...(typeof place === "string" ? { id: place } : place),
    name: name.trim() || undefined,
    openingHours: hours,
    open: hours ? undefined : stored?.open,
  };
}

function placeText(place: string | Place | undefined): string {
  if (typeof place !== "object") return place ?? "";
  return place.lat === undefined ? (place.id ?? "") : `${place.lat}, ${place.lon}`;
}

/** "45.5, -73.6" is a position, and anything else the id of a site. One that was not retyped stays as it was stored. */
function placeFrom(text: string, stored: string | Place | undefined): string | Place | undefined {
  if (text === placeText(stored)) return stored;
  const position = /^\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text);
  return position ? { lat: Number(position[1]), lon: Number(position[2]) } : text.trim() || undefined;
}

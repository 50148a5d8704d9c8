/** The service names fields and settings as a program knows them. A page says the same in a dispatcher's words. */
import type { InputIssue } from "../model/input-error.js";

/** Names that do not explain themselves once they are taken apart. */
const NAMES: Partial<Record<string, string>> = {
  lat: "latitude",
  lon: "longitude",
  id: "name",
  url: "address",
  demand: "amount",
  serviceSeconds: "job time",
  stopSeconds: "time at a stop",
  shiftSeconds: "shift",
  unloadSeconds: "time to unload",
  unloadAt: "place to unload",
  callOutSeconds: "price of going out",
  startSeconds: "start time",
  fromSeconds: "start",
  toSeconds: "end",
  shortfallSecondsPerUnit: "price of falling short",
  overflowSecondsPerUnit: "price of overflow",
  visitEveryDays: "longest gap between visits",
  estimates: "first guess",
  fields: "own fields",
  siteIds: "sites",
  addSiteIds: "sites to add",
  closeSiteIds: "sites to close",
  visitSiteIds: "sites to visit",
  takeOutCrewIds: "crews to take out",
  bringInCrews: "crews",
  crewIds: "crews",
  depotId: "depot",
  travel: "driving times",
  speedKmh: "average speed",
  straightLine: "by distance",
  fillsUp: "filling up",
};

/** Steps of a path that only group others. */
const GROUPS = ["request", "goal", "set", "kind"];

/** Advice that only a program or an operator can follow. */
const PHRASES: [RegExp, string][] = [
  [
    /(osrm|valhalla) needs \w+_URL to be set/,
    "this service has no such road server. Choose “By distance”, or ask its operator",
  ],
  [/, by listing it in QUOTAROUTE_\w+/, ""],
  [/which QUOTAROUTE_\w+ does not list/, "which the operator has not allowed"],
  [
    /Check lat and lon and that the engine's map covers them, or raise [\w.]+\w/,
    "Check the positions, and that the road map covers them",
  ],
  [/(give|have) lat and lon/, "$1 a position"],
  [/\blat and lon\b/, "latitude and longitude"],
  [/use straightLine( travel)?/, "take driving times by distance"],
  [/\btravel\.places\b/, "the depot's own table of driving times"],
  [/ \(fillsUp, --fills-up\)/, " on the depot's page"],
  [/\bno demand given/, "no amount given"],
];

/** What users typed is in quotes, and is theirs to spell. */
const QUOTED = /("[^"]*"|“[^”]*”)/;
const PATH = /\b[a-z]\w*(?:\[\d+\](?:\.\w+)*)+/g;
const LEADING_FIELD = /^([a-z]\w*(?:\.\w+|\[\d+\])*): /;

/** A warning, or why something failed. */
export function plainWords(message: string): string {
  const pieces = message.replace(LEADING_FIELD, (_, path: string) => `${fieldInWords(path)}: `).split(QUOTED);
  return capitalised(pieces.map((piece, index) => (index % 2 === 1 ? piece : withoutApiNames(piece))).join(""));
}

/** A plan's warning. It quotes sites by their ids, and a dispatcher knows them by name. */
export function warningInWords(warning: string, sites: ReadonlyMap<string, { name?: string }>): string {
  return plainWords(warning).replace(/"([^"]+)"/g, (_, id: string) => `"${sites.get(id)?.name || id}"`);
}

/** `crews[1].start` is "crew 2, start". */
function fieldInWords(path: string): string {
  const steps = [...path.matchAll(/([^.[\]]+)(?:\[(\d+)\])?/g)].filter(([, name]) => !GROUPS.includes(name));
  return steps
    .map(([, name, index]) => {
      const words = NAMES[name] ?? name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      return index === undefined ? words : `${words.replace(/s\b/, "")} ${Number(index) + 1}`;
    })
    .join(", ");
}

/** For an issue that has no field of its own on the page to stand at. */
export function issueInWords({ field = "", message }: InputIssue): string {
  return plainWords([fieldInWords(field), message].filter(Boolean).join(": "));
}

/** Only names that are known are replaced, since a site may well be called "eBay". */
function withoutApiNames(text: string): string {
  return PHRASES.reduce((rest, [phrase, words]) => rest.replace(phrase, words), text)
    .replace(PATH, fieldInWords)
    .replace(/\b[a-z]+[A-Z]\w*/g, (name) => NAMES[name] ?? name);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

import { unitNamedBy } from "../cells/durations.js";
import { folded, wordsIn } from "../cells/text.js";
import { NO_COLUMN, type Field, type FileOptions } from "../options.js";
import { isMarked } from "./marks.js";
import { FILLER_WORDS, SITE_PREFIX, TELLING_WORDS } from "./vocabulary.js";

/** For each field that is looked for, its names in ranks, the surest first. */
export type Names = Partial<Record<Field, string[]>>;

/** The columns that fit a field best. More than one means that the header leaves it open. */
export interface Match {
  indexes: number[];
  /** Lower is surer. A column that the user named has -1. */
  rank: number;
}

export type Matches = Map<Field, Match>;

/** A name that fits only without its filler words counts for a little less than one that fits as it stands. */
const LOOSE_FIT = 0.5;
const LONGEST_NAME = 200;

/** Gives each column to at most one field: to those that the user named, and then to the surest fit. */
export function matchColumns(headers: string[], names: Names, named: FileOptions["columns"] = {}): Matches {
  const spellings = headers.map(spellingsOf);
  const phrases = headers.map((header) => wordsIn(header.slice(0, LONGEST_NAME)).join(" "));
  const fits = (Object.keys(names) as Field[]).flatMap((field) => {
    const wanted = named[field];
    if (wanted !== undefined) return indexesNamed(wanted, headers).map((index) => ({ field, index, rank: -1 }));
    const ranks = (names[field] ?? []).map((words) => new Set(words.split(" ").filter(Boolean)));
    return spellings.flatMap(([exact, ...loose], index) => {
      const rankOf = (words: Set<string>, rank: number): number =>
        words.has(exact) ? rank : loose.some((word) => words.has(word)) ? rank + LOOSE_FIT : Infinity;
      const telling = TELLING_WORDS[field]?.find(({ pattern }) => pattern.test(phrases[index]));
      const rank = Math.min(...ranks.map(rankOf), telling?.rank ?? Infinity);
      return rank === Infinity || isMarked(headers[index]) ? [] : [{ field, index, rank }];
    });
  });

  const matches: Matches = new Map();
  const taken = new Set<number>();
  for (const { field, index, rank } of fits.sort((a, b) => a.rank - b.rank)) {
    const match = matches.get(field) ?? { indexes: [], rank };
    if ((taken.has(index) && rank >= 0) || rank > match.rank) continue;
    match.indexes.push(index);
    matches.set(field, match);
    taken.add(index);
  }
  return matches;
}

/** By its name as written, or in any letter case, or by its number. */
function indexesNamed(wanted: string, headers: string[]): number[] {
  if (wanted === NO_COLUMN) return [];
  const where = (isIt: (header: string, index: number) => boolean): number[] =>
    headers.flatMap((header, index) => (isIt(header, index) ? index : []));
  const ways = [
    where((header) => header === wanted),
    where((header) => folded(header) === folded(wanted.trim())),
    where((_, index) => String(index + 1) === wanted),
  ];
  return ways.find((indexes) => indexes.length > 0) ?? [];
}

/** The name run together, as the vocabulary has it; then without its unit, its filler words, and its parent key. */
function spellingsOf(header: string): string[] {
  const name = header.slice(0, LONGEST_NAME).normalize("NFKC");
  const bare = name.replace(/[([].*?[)\]]/g, " ");
  const words = wordsIn(bare);
  const measured = words.filter(
    (word, at) => at === 0 || !(unitNamedBy(word) ?? /^(kg|lbs?|t|l|litres|liters)$/.test(word)),
  );
  const withoutFillers = (list: string[]): string => list.filter((word) => !FILLER_WORDS.has(word)).join("");
  const isEstimate = /^(expected|min|max|minimum|maximum) (demand|amount|weight|value|duration|time)$/.test(
    measured.join(" "),
  );
  return [
    words.join(""),
    wordsIn(name).join(""),
    measured.join(""),
    withoutFillers(measured),
    measured.filter((word) => word.length > 2 || /^[xy]$/.test(word)).join(""),
    words.join("").replace(SITE_PREFIX, ""),
    wordsIn(bare.slice(bare.lastIndexOf(".") + 1)).join(""),
    isEstimate ? measured[0] : "",
  ];
}

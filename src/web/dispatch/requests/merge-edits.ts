/** Puts what one person changed in a form onto a record that a colleague has changed meanwhile. */

export interface Edits<Fields> {
  /** What the form would have sent untouched, and what it sends now. */
  start: Fields;
  mine: Fields;
  /** The record as it was when the form was filled, and as it is stored. */
  seen: Fields;
  current: Fields;
}

/** A field that both have changed, each in their own way. */
export interface Clash {
  path: string[];
  theirs: unknown;
}

/** Their entries stand apart, so that two people may each change one. All else is changed as a whole. */
const MERGED_BY_ENTRY = ["fields", "estimates"];
const MERGED_AS_SETS = ["tags", "skills", "holidays"];

/** Where the two clash, `merged` has this person's word. */
export function mergeEdits<Fields extends object>(
  edits: Edits<Fields>,
  within: string[] = [],
): { merged: Fields; clashes: Clash[] } {
  const [start, mine, seen, current] = [edits.start, edits.mine, edits.seen, edits.current].map(entriesOf);
  const merged = new Map(current);
  const clashes: Clash[] = [];
  for (const field of new Set([...start.keys(), ...mine.keys()])) {
    const [was, wanted, known, theirs] = [start, mine, seen, current].map((record) => record.get(field));
    if (isSame(was, wanted)) continue;
    if (within.length === 0 && MERGED_BY_ENTRY.includes(field)) {
      const [start, mine, seen, current] = [was, wanted, known, theirs].map((part): object => part ?? {});
      const inner = mergeEdits({ start, mine, seen, current }, [field]);
      merged.set(field, entriesOf(inner.merged).size > 0 ? inner.merged : undefined);
      clashes.push(...inner.clashes);
    } else if (within.length === 0 && MERGED_AS_SETS.includes(field)) {
      const [had, has, stored] = [was, wanted, theirs].map((list): unknown[] => (Array.isArray(list) ? list : []));
      const kept = stored.filter((item) => has.includes(item) || !had.includes(item));
      merged.set(field, [...new Set([...kept, ...has.filter((item) => !had.includes(item))])]);
    } else {
      merged.set(field, wanted);
      if (!isSame(theirs, known) && !isSame(theirs, wanted)) clashes.push({ path: [...within, field], theirs });
    }
  }
  return { merged: Object.fromEntries(merged) as Fields, clashes };
}

function entriesOf(record: object): Map<string, unknown> {
  return new Map(Object.entries(record).filter(([, value]) => value !== undefined));
}

function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  const [mine, theirs] = [one, other].map(entriesOf);
  return mine.size === theirs.size && [...mine].every(([field, value]) => isSame(value, theirs.get(field)));
}

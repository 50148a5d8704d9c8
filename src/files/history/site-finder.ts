import { BadCell, quoted } from "../cells/bad-cell.js";
import { folded, textIn, wordsIn } from "../cells/text.js";
import type { Cell } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";

export interface KnownSite {
  id: string;
  name?: string | null;
  fields?: Record<string, string>;
}

/** Marks a spelling that more than one site answers to. */
const SEVERAL = -1;
const NAMED_IN_WARNING = 5;

/** Finds the site that a history means: by its id, or by an id that a spreadsheet has changed, or by its name. */
export class SiteFinder {
  private readonly byId = new Map<string, number>();
  private readonly byLooseId = new Map<string, number>();
  private readonly byName = new Map<string, number>();
  private fieldNames: Set<string> | undefined;
  private byField: Map<string, number> | undefined;
  private readonly skipped = { examples: new Set<string>(), count: 0 };

  constructor(
    readonly sites: readonly KnownSite[],
    private readonly waiting?: ReadonlySet<string>,
  ) {
    sites.forEach(({ id, name }, index) => {
      this.byId.set(id, index);
      note(this.byLooseId, loosely(id), index);
      if (name) note(this.byName, folded(textIn(name)), index);
    });
  }

  /** The sites by one of their own fields, which a column of this name would join the two files on. */
  private indexBy(header: string): Map<string, number> {
    const index = new Map<string, number>();
    const wanted = wordsIn(header).join("") || header;
    for (const name of (this.fieldNames ??= new Set(this.sites.flatMap(({ fields = {} }) => Object.keys(fields))))) {
      if ((wordsIn(name).join("") || name) !== wanted) continue;
      this.sites.forEach(({ fields }, at) => fields?.[name] && note(index, loosely(fields[name]), at));
    }
    return index;
  }

  /** Whether the cell, in a column of this name, names just one site by an own field. */
  joinsOn(header: string): (cell: Cell) => boolean {
    const index = this.indexBy(header);
    return (cell) => (index.get(loosely(String(cell))) ?? SEVERAL) !== SEVERAL;
  }

  /** From now on, finds the sites by that field alone. */
  joinOn(header: string): void {
    this.byField = this.indexBy(header);
  }

  knows(text: string): boolean {
    return this.find(text) !== undefined;
  }

  /** Whether the two cells name two different sites. */
  tellsApart(one: Cell, other: Cell): boolean {
    const [first = SEVERAL, second = SEVERAL] = [one, other].map((cell) => this.find(textIn(cell)));
    return first !== SEVERAL && second !== SEVERAL && first !== second;
  }

  /** The site's place in `sites`. Undefined: it is unknown, and the user has asked for such rows to be skipped. */
  indexOf(cell: Cell, interpretation: Interpretation): number | undefined {
    const exact = this.byField
      ? this.find(textIn(cell))
      : (this.byId.get(cell as string) ?? this.byId.get(textIn(cell)));
    if (exact !== undefined && exact !== SEVERAL) return exact;
    const text = textIn(cell);
    if (text === "") throw new BadCell("is empty, and must name a site");
    const index = this.find(text);
    if (index === SEVERAL) throw new BadCell(`${quoted(text)} fits more than one site: give the site's id`);
    if (index !== undefined) {
      interpretation.warn(
        `Some sites were found by their name or a near id: ${quoted(text)} is site ${quoted(this.sites[index].id)}.`,
        "near ids",
      );
      return index;
    }
    if (interpretation.options.unknownSites !== "skip") {
      const skip = interpretation.words.ask("unknownSites", "skip");
      if (this.waiting?.has(text))
        throw new BadCell(`${quoted(text)} still waits for its position: place it, or ${skip}`);
      const { encoding = "utf-8" } = interpretation.reading.choices;
      const mayBeGarbled = !encoding.startsWith("utf") && /[^ -~]/.test(text);
      const doubt = mayBeGarbled ? `. If the file is not in ${encoding}, ${interpretation.words.ask("encoding")}` : "";
      throw new BadCell(`${quoted(text)} is not among the sites: add it, or ${skip}${doubt}`);
    }
    this.skipped.count++;
    if (this.skipped.examples.size < NAMED_IN_WARNING) this.skipped.examples.add(text);
    return undefined;
  }

  warnOfSkipped(interpretation: Interpretation, what: "rows" | "columns"): void {
    const { count, examples } = this.skipped;
    if (count > 0)
      interpretation.warn(
        `Left out ${what} of unknown sites, ${count} in all, such as ${[...examples].map(quoted).join(", ")}.`,
      );
  }

  private find(text: string): number | undefined {
    if (this.byField) return this.byField.get(loosely(text));
    return this.byId.get(text) ?? this.byLooseId.get(loosely(text)) ?? this.byName.get(folded(text));
  }
}

function note(map: Map<string, number>, key: string, index: number): void {
  map.set(key, map.has(key) ? SEVERAL : index);
}

/** A spreadsheet turns the id 007 into 7, and a data frame into 7.0. */
function loosely(id: string): string {
  return folded(textIn(id)).replace(/^0*(\d+)(?:[.,]0+)?$/, "$1");
}

import { BadCell, quoted } from "../cells/bad-cell.js";
import { folded, textIn } from "../cells/text.js";
import type { Cell } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";

export interface KnownSite {
  id: string;
  name?: string | null;
}

/** Marks a spelling that more than one site answers to. */
const SEVERAL = -1;
const NAMED_IN_WARNING = 5;

/** Finds the site that a history means: by its id, or by an id that a spreadsheet has changed, or by its name. */
export class SiteFinder {
  private readonly byId = new Map<string, number>();
  private readonly byLooseId = new Map<string, number>();
  private readonly byName = new Map<string, number>();
  private readonly skipped = { examples: new Set<string>(), count: 0 };

  constructor(readonly sites: readonly KnownSite[]) {
    const note = (map: Map<string, number>, key: string, index: number): unknown =>
      map.set(key, map.has(key) ? SEVERAL : index);
    sites.forEach(({ id, name }, index) => {
      this.byId.set(id, index);
      note(this.byLooseId, loosely(id), index);
      if (name) note(this.byName, folded(textIn(name)), index);
    });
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
    const exact = this.byId.get(cell as string) ?? this.byId.get(textIn(cell));
    if (exact !== undefined) return exact;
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
      const skip = interpretation.spell("unknownSites", "skip");
      const { encoding = "utf-8" } = interpretation.reading.choices;
      const mayBeGarbled = !encoding.startsWith("utf") && /[^ -~]/.test(text);
      const doubt = mayBeGarbled
        ? `. If the file is not in ${encoding}, give ${interpretation.spell("encoding", "NAME")}`
        : "";
      throw new BadCell(`${quoted(text)} is not among the sites: add it, or give ${skip}${doubt}`);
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
    return this.byId.get(text) ?? this.byLooseId.get(loosely(text)) ?? this.byName.get(folded(text));
  }
}

/** A spreadsheet turns the id 007 into 7, and a data frame into 7.0. */
function loosely(id: string): string {
  return folded(textIn(id)).replace(/^0*(\d+)(?:[.,]0+)?$/, "$1");
}

import { UNROUTED, type Layout } from "./layout.js";

export const MOST_PIECES = 12;

/**
 * A tour as a move would leave it: its first stops as they are, and then pieces. A piece is a stretch of a present
 * tour, in either direction, or one unrouted site. So a surrogate can price a move without knowing what kind it is.
 */
export class Draft {
  tour = 0;
  /** How many stops at the head of the tour stay. */
  kept = 0;
  pieces = 0;
  /** The tour that each piece comes from, or UNROUTED. */
  readonly source = new Int32Array(MOST_PIECES);
  /** The first and last position of each piece. For an unrouted site, both are the site. */
  readonly first = new Int32Array(MOST_PIECES);
  readonly last = new Int32Array(MOST_PIECES);

  constructor(private readonly layout: Layout) {}

  site(site: number): this {
    return this.push(UNROUTED, site, site);
  }

  /** Positions `low` to `high` of a tour. Nothing, if that range is empty. */
  stretch(tour: number, low: number, high: number, reversed = false): this {
    if (low > high) return this;
    return reversed ? this.push(tour, high, low) : this.push(tour, low, high);
  }

  /** From a position to the end of a tour. */
  rest(tour: number, position: number): this {
    return this.stretch(tour, position, this.layout.lengths[tour]);
  }

  /** Writes the pieces' sites into `sites`, and returns how many there are. */
  spell(sites: Int32Array): number {
    let count = 0;
    for (let piece = 0; piece < this.pieces; piece++) {
      const first = this.first[piece];
      const last = this.last[piece];
      if (this.source[piece] === UNROUTED) {
        sites[count++] = first;
        continue;
      }
      const places = this.layout.places[this.source[piece]];
      const step = first <= last ? 1 : -1;
      for (let position = first; position !== last + step; position += step) sites[count++] = places[position];
    }
    return count;
  }

  private push(source: number, first: number, last: number): this {
    this.source[this.pieces] = source;
    this.first[this.pieces] = first;
    this.last[this.pieces++] = last;
    return this;
  }
}

/** A change to one tour or to two. The search reuses a single one. */
export class Move {
  readonly drafts: readonly Draft[];
  size = 0;

  constructor(layout: Layout) {
    this.drafts = [new Draft(layout), new Draft(layout)];
  }

  /** Begins a new draft of `tour` that keeps its first `kept` stops. */
  rewrite(tour: number, kept: number): Draft {
    const draft = this.drafts[this.size++];
    draft.tour = tour;
    draft.kept = kept;
    draft.pieces = 0;
    return draft;
  }
}

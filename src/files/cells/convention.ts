import type { Cell } from "../formats/sheet.js";
import { FileError } from "../reading.js";
import { BadCell, quoted } from "./bad-cell.js";

/** What a cell means under each of the habits that it fits. */
export type Meanings<Habit, Value> = Map<Habit, Value>;

/** A cell can be read in more than one way, and the rest of the file has not yet been asked which. */
export class Undecided extends Error {
  constructor(
    readonly convention: Convention<string>,
    readonly cell: Cell,
  ) {
    super(`${quoted(cell)} is ambiguous`);
  }
}

interface Terms<Habit> {
  /** The option's value, if the user gave it. */
  given: Habit | undefined;
  /** The habits that a cell fits. None: it says nothing either way. */
  habitsOf(cell: Cell): Habit[];
  /** The habit to assume when the whole file leaves it open, or else throws the question. */
  assume(cell: Cell, row: number): Habit;
  describe(habit: Habit): string;
  onSettled(habit: Habit): void;
}

/**
 * A habit that one file keeps throughout, such as its decimal mark. Most cells mean the same under all habits, so the
 * question is put off until one does not. Then the file is searched for a cell that fits one habit alone.
 */
export class Convention<Habit extends string> {
  private habit: Habit | undefined;
  private possible: Habit[] | undefined;
  private question: FileError | undefined;

  constructor(private readonly terms: Terms<Habit>) {
    if (terms.given !== undefined) this.settleOn(terms.given);
  }

  choose<Value>(cell: Cell, meanings: Meanings<Habit, Value>): Value {
    if (this.habit !== undefined) {
      const value = meanings.get(this.habit);
      if (value === undefined) throw new BadCell(`${quoted(cell)} does not fit ${this.terms.describe(this.habit)}`);
      return value;
    }
    const [first, ...others] = meanings.values();
    if (others.some((other) => other !== first)) throw this.question ?? new Undecided(this, cell);
    return first;
  }

  /** Takes one more cell as evidence. */
  witness(cell: Cell): void {
    const habits = this.terms.habitsOf(cell);
    if (habits.length > 0) this.possible = (this.possible ?? habits).filter((habit) => habits.includes(habit));
  }

  get isClear(): boolean {
    return this.possible?.length === 1;
  }

  get isContradicted(): boolean {
    return this.possible?.length === 0;
  }

  /** Ends the search that `cell`, in `row`, began. An open question is thrown by each cell that depends on it. */
  settle(cell: Cell, row: number): void {
    try {
      this.settleOn(this.possible?.length === 1 ? this.possible[0] : this.terms.assume(cell, row));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.question = error;
    }
  }

  private settleOn(habit: Habit): void {
    this.habit = habit;
    this.terms.onSettled(habit);
  }
}

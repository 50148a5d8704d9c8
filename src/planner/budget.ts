/** Roughly how many steps a core takes in a second. A step is the search's unit of effort, a nanosecond or two. */
const STEPS_PER_SECOND = 0.6e9;
/** What one simulation may take: with no deadline, and as a share of one, which is never less than `least`. */
const SIMULATION = { steps: 2e9, share: 0.02, least: 3e7 };

/** A plan is far better for a look at its starts, so those may run this much over a deadline. */
const GRACE_SECONDS = 1;

/** What the search may spend: a number of steps, which makes it repeatable, or the time up to a deadline. */
export class Budget {
  private spentSteps = 0;

  private constructor(
    /** Under a deadline this is an estimate, for choosing how many starts to make. */
    readonly steps: number,
    /** What one simulation may take, beside the search. */
    readonly simulationSteps: number,
    /** Whether its deadline is well past. Work that is not counted in steps must then be left out too. */
    readonly isOverdue: () => boolean,
    private readonly measure: (spentSteps: number) => number,
    private readonly onSpend?: (steps: number) => void,
  ) {}

  static ofSteps(steps: number, onProgress?: (share: number) => void): Budget {
    const budget: Budget = new Budget(
      steps,
      SIMULATION.steps,
      () => false,
      (spent) => spent / steps,
      onProgress && (() => onProgress(budget.used)),
    );
    return budget;
  }

  static ofSeconds(
    seconds: number,
    onProgress?: (share: number) => void,
    now = (): number => performance.now(),
  ): Budget {
    const began = now();
    const measure = (): number => (seconds > 0 ? (now() - began) / (1000 * seconds) : 1);
    const budget: Budget = new Budget(
      seconds * STEPS_PER_SECOND,
      Math.max(SIMULATION.least, SIMULATION.share * seconds * STEPS_PER_SECOND),
      () => now() - began > 1000 * (seconds + GRACE_SECONDS),
      measure,
      onProgress && (() => onProgress(budget.used)),
    );
    return budget;
  }

  /** From 0 to 1. */
  get used(): number {
    return Math.min(1, this.measure(this.spentSteps));
  }

  spend(steps: number): void {
    this.spentSteps += steps;
    this.onSpend?.(steps);
  }

  /** A share of what is left, as a budget of its own. What it spends, this one spends too. */
  portion(share: number): Budget {
    const from = this.used;
    const size = (1 - from) * share;
    const measure = (): number => (size > 0 ? (this.used - from) / size : 1);
    return new Budget(this.steps * size, this.simulationSteps, this.isOverdue, measure, (steps) => this.spend(steps));
  }
}

/** One thing that a crew may do with what it has found. */
export interface Choice<State> {
  seconds: number;
  state: State;
}

/** One thing that it may find at a site. */
export interface Finding<State> {
  chance: number;
  choices: Choice<State>[];
}

/**
 * All that a policy needs to remember of a day, besides where it has been. Which states can be reached must not depend
 * on the order of the visits.
 */
export interface Progress<State> {
  start: State;
  /** Equal for states with the same future. */
  keyOf(state: State): string;
  findingsAt(site: number, state: State): Finding<State>[];
  /** The work left if the crew makes no more visits, or Infinity if it may not stop. */
  secondsToStop(state: State, isExhausted: boolean): number;
}

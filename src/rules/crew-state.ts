import type { Step } from "../model/step.js";
import { Journey } from "./journey.js";
import type { Itinerary } from "./itinerary.js";
import { OnTheSpot } from "./selection/on-the-spot.js";
import { SelectionProcesses } from "./selection/selection-processes.js";
import type { Selection } from "./selection/selection.js";
import { Settle } from "./selection/settle.js";
import type { Job, Tally } from "./tally.js";

/** A step that keeps the crew at work. */
export type Move = Extract<Step, { action: "visit" | "serve" }>;

/** One crew in a run: its journey, the quota that it works toward, and the job that it has been told to do. */
export class CrewState {
  readonly journey: Journey;
  /** Undefined for the collect goal. */
  readonly selection: Selection | undefined;
  job: Job | undefined;
  /** Its own part of the tally. */
  achieved = 0;
  /** Whether the last job that it saw was too long for what was left of its shift. */
  private lastJobOverran = false;

  constructor(
    itinerary: Itinerary,
    readonly tally: Tally,
    reported: ReadonlySet<string>,
  ) {
    this.journey = new Journey(itinerary, reported);
    this.selection = selectionFor(this.journey, tally);
  }

  /** What to do now, or undefined to go home. */
  nextMove(): Move | undefined {
    const { journey, tally, selection, job } = this;
    if (job !== undefined && !tally.isMet) return { action: "serve", siteId: job.siteId };
    let stop;
    if (tally.stillToDo === 0) stop = journey.nextStop("required");
    else stop = selection ? selection.nextStop() : journey.nextStop("all");
    if (stop === undefined && journey.day.homeAt() === Infinity) stop = journey.nextStop("all");
    return stop && { action: "visit", siteId: stop.siteId };
  }

  see(siteId: string, seconds: number): void {
    const { journey, selection } = this;
    const isWorthDoing = seconds <= (journey.itinerary.problem.shortfallSecondsPerUnit ?? Infinity);
    this.lastJobOverran = !(selection?.keepsOffers ? journey.hasTimeLaterFor(seconds) : journey.hasTimeNowFor(seconds));
    if (selection === undefined || !isWorthDoing || this.lastJobOverran) return;
    this.tally.offer({ siteId, seconds, phase: selection.phase, seenBy: journey });
  }

  /** Whether it has seen a job that it would have done, given the time. */
  get lacksTimeForJob(): boolean {
    const { journey, tally } = this;
    return (
      this.lastJobOverran || tally.offers.some((job) => job.seenBy === journey && !journey.hasTimeLaterFor(job.seconds))
    );
  }

  /** Lets the rule pick a job, and keeps that job's part of the quota from the other crews. */
  chooseJob(): void {
    if (this.job !== undefined || this.tally.stillToDo === 0) return;
    this.job = this.selection?.choose();
    if (this.job === undefined) return;
    this.tally.withdraw(this.job.siteId);
    this.tally.underWay++;
    this.journey.busySeconds = this.job.seconds;
  }

  releaseJob(): void {
    if (this.job === undefined) return;
    if (this.selection?.keepsOffers) this.tally.offer(this.job);
    this.tally.underWay--;
    this.journey.busySeconds = 0;
    this.job = undefined;
  }
}

function selectionFor(journey: Journey, tally: Tally): Selection | undefined {
  const { problem, selectionBudgets } = journey.itinerary;
  if (problem.goal.kind === "collect") return undefined;
  if (problem.goal.selection !== "deferred") return new OnTheSpot(journey, tally);
  return selectionBudgets ? new SelectionProcesses(journey, tally, selectionBudgets) : new Settle(journey, tally);
}

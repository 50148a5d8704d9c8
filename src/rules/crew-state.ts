import { isWithinShift } from "../driving/crew-day.js";
import { UNNAMED_DEPOT } from "../model/crews.js";
import type { Step } from "../model/step.js";
import { legAfterQuota } from "./after-quota.js";
import { Journey, type Leg } from "./journey.js";
import { LeftBehind } from "./left-behind.js";
import type { Itinerary } from "./itinerary.js";
import { OnTheSpot } from "./selection/on-the-spot.js";
import { SelectionProcesses } from "./selection/selection-processes.js";
import type { Selection } from "./selection/selection.js";
import { Settle } from "./selection/settle.js";
import type { Job, Tally } from "./tally.js";

/** A step that keeps the crew at work. */
export type Move = Exclude<Step, { action: "finish" }>;

/** One crew in a run: its journey, the quota that it works toward, and the job that it has been told to do. */
export class CrewState {
  readonly journey: Journey;
  readonly leftBehind: LeftBehind;
  /** Undefined for the collect goal. */
  readonly selection: Selection | undefined;
  job: Job | undefined;
  /** Its own part of the tally. */
  achieved = 0;
  unloadings = 0;
  /** Whether the last job that it saw was too long for what was left of its shift. */
  private lastJobOverran = false;

  constructor(
    itinerary: Itinerary,
    readonly tally: Tally,
    reported: ReadonlySet<string>,
  ) {
    this.journey = new Journey(itinerary, reported, () => tally.stillToDo);
    this.leftBehind = new LeftBehind(this.journey);
    this.selection = selectionFor(this.journey, tally);
  }

  /** What to do now, or undefined to go home. */
  nextMove(): Move | undefined {
    const { journey, tally, job } = this;
    const { day } = journey;
    if (job !== undefined && (job.pays || !tally.isMet)) {
      return day.isBreakDueBy(day.seconds + job.seconds) ? this.breakMove() : { action: "serve", siteId: job.siteId };
    }
    const leg = this.nextLeg();
    // A break that is overdue gives way to the end of the shift.
    if (leg === undefined)
      return day.isBreakDueBeforeHome() && isWithinShift(day.vehicle, day.homeAt()) ? this.breakMove() : undefined;
    if (day.isBreakDueBeforeVisit(leg.tip ?? leg.place)) return this.breakMove();
    const { tips, tipIds, network } = day.vehicle;
    if (leg.tip === undefined) return { action: "visit", siteId: network.sites[leg.place].id };
    return { action: "unload", siteId: tipIds[tips.indexOf(leg.tip)] };
  }

  /** The site that it should go to next, whatever it must do on the way. */
  nextLeg(): Leg | undefined {
    const { journey, tally, selection } = this;
    const isQuotaOpen = tally.stillToDo > 0;
    const back = this.leftBehind.legBack(isQuotaOpen);
    const leg =
      back ?? (isQuotaOpen ? (selection ? selection.nextLeg() : journey.nextLeg("all")) : legAfterQuota(journey));
    return leg ?? (journey.day.homeAt() === Infinity ? journey.nextLeg("all") : undefined);
  }

  see(siteId: string, seconds: number): void {
    const { journey, selection } = this;
    const { problem, placeOf } = journey.itinerary;
    const { skipSeconds = 0, mustBeDone = false } = problem.sites[placeOf.get(siteId) ?? -1] ?? {};
    const pays = mustBeDone || (skipSeconds > 0 && seconds <= skipSeconds);
    const netSeconds = pays ? 0 : seconds - skipSeconds;
    const isWorthDoing = netSeconds <= (problem.shortfallSecondsPerUnit ?? Infinity);
    const isPutOff = selection?.keepsOffers && !pays;
    this.lastJobOverran = !(isPutOff ? journey.hasTimeLaterFor(seconds) : journey.hasTimeNowFor(seconds));
    if (selection === undefined || !isWorthDoing || this.lastJobOverran) return;
    this.tally.offer({ siteId, seconds, netSeconds, pays, phase: selection.phase, seenBy: journey });
  }

  /** Whether it has seen a job that it would have done, given the time. */
  get lacksTimeForJob(): boolean {
    const { journey, tally } = this;
    return (
      this.lastJobOverran || tally.offers.some((job) => job.seenBy === journey && !journey.hasTimeLaterFor(job.seconds))
    );
  }

  /** Takes a job that pays by itself, or lets the rule pick one, and keeps that job's part of the quota from the other crews. */
  chooseJob(): void {
    if (this.job !== undefined) return;
    const { journey, tally } = this;
    const paying = tally.offers.find((job) => job.pays && job.seenBy === journey && journey.hasTimeNowFor(job.seconds));
    this.job = paying ?? (tally.stillToDo > 0 ? this.selection?.choose() : undefined);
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

  private breakMove(): Move | undefined {
    const { day, siteId } = this.journey;
    const { nextBreak, vehicle } = day;
    const here = siteId ?? vehicle.network.places[vehicle.start].id ?? UNNAMED_DEPOT;
    return (
      nextBreak && { action: "break", siteId: here, seconds: nextBreak.seconds, fromSeconds: nextBreak.fromSeconds }
    );
  }
}

function selectionFor(journey: Journey, tally: Tally): Selection | undefined {
  const { problem, selectionBudgets } = journey.itinerary;
  if (problem.goal.kind === "collect") return undefined;
  if (problem.goal.selection !== "deferred") return new OnTheSpot(journey, tally);
  return selectionBudgets ? new SelectionProcesses(journey, tally, selectionBudgets) : new Settle(journey, tally);
}

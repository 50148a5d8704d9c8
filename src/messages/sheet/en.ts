import { plural } from "../languages.js";

/** All that the printed sheet says. Amounts, times and names come ready to print. */
export const en = {
  plan: "Plan",
  crew: (title: string, crew: string): string => `${title}: crew ${crew}`,
  stayHome: "There are no stops: stay home.",
  startAt: (time: string): string => `Start at ${time}.`,
  endsBy: (half: string, most: string): string => `Half of all days end by ${half}, and nine in ten by ${most}.`,
  chanceOfQuota: (chance: string): string => `The chance of the quota is ${chance}.`,
  warning: "Note:",
  jobs: plural("en", { one: "# job", other: "# jobs" }),
  any: "any",
  none: "none",
  columns: {
    stop: "Stop",
    phase: "Phase",
    arrive: "Arrive",
    chance: "Chance",
    settle: "Settle up to",
    toDo: (jobs: number): string => `${jobs} to do`,
    accept: "The longest job to accept",
    unloadBelow: "Unload below",
    paysUpTo: "Worth up to",
    collected: "Collected",
    total: "Total",
    room: "Room left",
    jobTime: "Job's time",
  },
  marks: {
    mustVisit: "must visit",
    comeBack: "come back",
    always: "always do",
    open: (hours: string): string => `open ${hours}`,
    reserve: "The stops below are a reserve, for a day unlike any before.",
    doneByHere: (chance: string): string => `By here, ${chance} of days are done.`,
    breakHere: (time: string): string => `On an average day your break comes here, at ${time}.`,
  },
  rule: {
    inOrder: "Drive the stops in this order.",
    collect: "At each stop, write down what you collect, and add it to the total.",
    ownQuota: (quota: string, home: string): string => `As soon as you have ${quota}, stop: ${home}.`,
    sharedQuota: (quota: string, home: string): string =>
      `As soon as all crews together have ${quota}, stop: ${home}. Keep in touch about the total. With no word, keep to your own order.`,
    noQuota: (home: string): string => `After the last stop, ${home}.`,
    done: "your day is done",
    toDepot: "drive to the depot",
    toEnd: "drive to your end point",
    toPlace: (place: string): string => `drive to ${place}`,
    required: 'Visit every stop that is marked "must visit", even with the quota met.',
    pays: 'With the quota met, still visit a stop if it adds no more to your day than its "worth up to".',
    hours: "If you are early for a stop's hours, wait. If it will have closed, skip it.",
    shift: (time: string): string => `Your shift ends at ${time}. Skip any stop or job that would keep you out longer.`,
    rest: (length: string, from: string, to: string): string =>
      `Begin a break of ${length} between ${from} and ${to}, unless your day is over by then. Take it before any stop that would make you miss it.`,
  },
  van: {
    holds: (capacity: string): string => `Your van holds ${capacity}. After each stop, write down the room left.`,
    loaded: (load: string): string => `You set out with ${load} in it.`,
    unload: (places: string): string =>
      `Unload before a stop if the van is full, or if the room left is less than that stop's "unload below". Where: ${places}.`,
    restFits: "If the rest of the quota fits in the van, do not unload.",
    unlessRequired: 'That does not hold before a "must visit".',
    bestTip: "Take the one that gets you to the stop soonest.",
    depot: "the depot",
    comeBack:
      'If the van fills up at a stop marked "come back", unload and return for the rest. At any other, leave the rest.',
    leaveRest: "If the van fills up at a stop, leave the rest.",
    endsFull: "When the van is full, your day ends.",
  },
  job: {
    always:
      'Do a job that is marked "always do" at once, whatever the quota says, unless it is longer than the time given there.',
    look: "At each stop, write down how long the job would take, and do not take it yet.",
    beforePhase: "Before each phase, take the shortest jobs of earlier phases that together fit the phase's budget.",
    afterPhase: (times: string): string =>
      `After its last stop, take the shortest of its own jobs that together fit ${times} times that budget.`,
    budget: (seconds: string, growth: string): string =>
      `The budget is ${seconds} seconds in phase 0, and ${growth} times as much in each phase after it, also past the last stop.`,
    settle:
      'Then pick the shortest jobs that you have seen, as many as are needed. If the longest of them is within "settle up to", take them all. If not, drive on.',
    judge: "At each stop, judge how long the job will take, and look in the column for the number of jobs still to do.",
    accept: "If the job is within that time, do it now. If not, leave it for good.",
  },
};

export type SheetMessages = typeof en;

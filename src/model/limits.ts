/** The largest problem that is accepted. Each limit is well above real use, and past it input is refused at once. */
export const PROBLEM_LIMITS = {
  sites: 20_000,
  crews: 50,
  jobs: 500,
  outcomesPerDistribution: 100_000,
  /** The values of all the distributions that are given by hand to one depot's sites. */
  outcomesPerDepot: 2_000_000,
  dayLevels: 1_000,
  windowsPerSite: 50,
  breaksPerCrew: 10,
  tipsPerCrew: 20,
  trafficPeriods: 200,
  labels: 50,
  idLength: 200,
  nameLength: 500,
  amount: 1e15,
  seconds: 1e12,
} as const;

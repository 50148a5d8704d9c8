import { knownSitesOf, type Situation } from "./situation.js";

/** A job is as long as the driver who left it said, whatever was thought before. */
export function withJobsAsSeen(situation: Situation): Situation {
  const sites = knownSitesOf(situation).map(({ site, facts: { jobSeen } }) =>
    jobSeen ? { ...site, serviceSeconds: jobSeen.seconds } : site,
  );
  return { ...situation, problem: { ...situation.problem, sites } };
}

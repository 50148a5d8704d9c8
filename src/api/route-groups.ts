import type { Route } from "./route.js";
import { daysAheadRoutes } from "./routes/days-ahead.js";
import { backtestRoutes } from "./routes/backtests.js";
import { deletedSiteRoutes } from "./routes/deleted-sites.js";
import { depotRoutes } from "./routes/depots.js";
import { drivingRoutes } from "./routes/driving.js";
import { exportRoutes } from "./routes/exports.js";
import { figureRoutes } from "./routes/figures.js";
import { importRoutes } from "./routes/imports.js";
import { keyRoutes } from "./routes/keys.js";
import { observationRoutes } from "./routes/observations.js";
import { planRoutes } from "./routes/plans.js";
import { roadRoutes } from "./routes/roads.js";
import { runRoutes } from "./routes/runs.js";
import { scheduleRoutes } from "./routes/schedules.js";
import { siteProblemRoutes } from "./routes/site-problems.js";
import { siteRoutes } from "./routes/sites.js";
import { standingLinkRoutes } from "./routes/standing-links.js";
import { waitingSiteRoutes } from "./routes/waiting-sites.js";
import { webhookRoutes } from "./routes/webhooks.js";

/** Every route under /v1, by the heading that it has in the API's reference. */
export const routeGroups: Record<string, readonly Route[]> = {
  Depots: depotRoutes,
  Sites: siteRoutes,
  "Deleted sites": deletedSiteRoutes,
  "Sites without a position": waitingSiteRoutes,
  Imports: importRoutes,
  Observations: observationRoutes,
  Plans: planRoutes,
  "Days ahead": daysAheadRoutes,
  Runs: runRoutes,
  Driving: drivingRoutes,
  "Standing links": standingLinkRoutes,
  "Site problems": siteProblemRoutes,
  Roads: roadRoutes,
  Schedules: scheduleRoutes,
  Figures: figureRoutes,
  Backtests: backtestRoutes,
  Exports: exportRoutes,
  Webhooks: webhookRoutes,
  Keys: keyRoutes,
};

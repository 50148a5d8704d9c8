import { z } from "zod";
import { crewSchema } from "../../model/crew.js";
import type { Report } from "../../model/report.js";
import { idSchema } from "../../model/scalars.js";
import type { PlanStatus, ReplanCause } from "../generated/client.js";

export const replanChangesSchema = z.object({
  visitSiteIds: z.array(idSchema).optional(),
  takeOutCrewIds: z.array(idSchema).optional(),
  bringInCrews: z.array(crewSchema).optional(),
  reopenedReportIds: z.array(idSchema).optional(),
});

/** What a replan is to do. */
export interface ReplanOrder extends z.infer<typeof replanChangesSchema> {
  cause: ReplanCause;
  /** The crews that get a new tour, those that are brought in among them. */
  crewIds: string[];
  addSiteIds: string[];
  closeSiteIds: string[];
}

export interface Replan extends ReplanOrder {
  planId: string;
  status: PlanStatus;
  failure: string | null;
  fromSiteIds: string[];
  hasDayProblem: boolean;
}

/** A report as it came. */
export interface Received {
  report: Report;
  receivedAt: Date;
  /** It came with its crew's own token, and not with a key. */
  byCrew: boolean;
}

export interface StoredRun {
  id: string;
  depotId: string;
  timeZone: string;
  planId: string;
  date: string;
  startedAt: Date;
  closedAt: Date | null;
  finishedAt: Date | null;
  revision: number;
  settledRevision: number;
  hasDayProblem: boolean;
  warnings: string[];
  replans: Replan[];
  received: Received[];
}

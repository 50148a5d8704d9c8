import { z } from "zod";
import { idSchema } from "../model/scalars.js";

export const depotParams = z.object({ depot: idSchema });
export const siteParams = depotParams.extend({ site: idSchema });
export const planParams = z.object({ plan: z.guid("must be a plan's id") });
export const runParams = z.object({ run: z.guid("must be a run's id") });

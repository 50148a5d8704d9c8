import { z } from "zod";
import { idSchema } from "../model/scalars.js";

// A path that fails one of these names nothing, and is answered with a 404.
export const depotParams = z.object({ depot: idSchema });
export const siteParams = depotParams.extend({ site: idSchema });
export const planParams = z.object({ plan: z.guid() });
export const runParams = z.object({ run: z.guid() });

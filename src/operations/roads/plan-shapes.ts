import { z } from "zod";
import { idSchema } from "../../model/scalars.js";

const legSchema = z.object({
  toSiteId: idSchema.optional().describe("Left out for the way home from the last stop."),
  line: z.array(z.tuple([z.number(), z.number()])).describe("[lat, lon] pairs."),
});

export const planShapesSchema = z
  .object({
    roads: z.boolean().describe("false: the plan was made with no road engine, and every line is straight."),
    tours: z.array(z.object({ crewId: idSchema, legs: z.array(legSchema) })),
  })
  .meta({ id: "PlanShapes" });

/** A plan's tours as lines for a map. */
export type PlanShapes = z.infer<typeof planShapesSchema>;

import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";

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

const FORMAT = { name: "plan's roads", version: 1, schema: planShapesSchema.shape.tours };

export async function findPlanShapes(db: Transaction, planId: string): Promise<PlanShapes | undefined> {
  const row = await db.planShapes.findUnique({ where: { planId } });
  return row ? { roads: true, tours: decodeStored(FORMAT, row.tours, row.formatVersion) } : undefined;
}

/** Keeps what a road engine drew. */
export async function keepPlanShapes(db: Transaction, planId: string, { tours }: PlanShapes, at: Date): Promise<void> {
  await db.planShapes.createMany({ data: { planId, tours, fetchedAt: at }, skipDuplicates: true });
}

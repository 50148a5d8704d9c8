import { z } from "zod";
import { enqueue } from "../../queue/outbox.js";
import type { DistributionSet, SetKey } from "../../store/learning/distribution-set.js";
import { findEvidence } from "../../store/learning/find-evidence.js";
import { findLastLearnedDate } from "../../store/learning/find-last-learned-date.js";
import type { Context } from "../context.js";
import { freshOrLearned, laneOf } from "./learn-distributions.js";

/** The query parameter by which a reader chooses between fresh figures and a quick answer. */
export const freshnessShape = {
  fresh: z
    .stringbool()
    .default(true)
    .describe("false: a large depot may answer with what was last learned, where it would take seconds to learn anew."),
};

/** As `freshOrLearned`, but without `fresh` it waits only for a small depot, or for one that was never learned. */
export async function learnedAsAsked<Stored extends { version: number }>(
  context: Context,
  key: SetKey,
  fresh: boolean,
  findStored: (key: SetKey) => Promise<Stored | undefined>,
): Promise<Stored | DistributionSet> {
  const last = fresh ? undefined : await lastLearned(context, key, findStored);
  return last ?? freshOrLearned(context, key, () => findStored(key));
}

async function lastLearned<Stored>(
  { db }: Context,
  key: SetKey,
  findStored: (key: SetKey) => Promise<Stored | undefined>,
): Promise<Stored | undefined> {
  const evidence = await findEvidence(db, key.depotId);
  const date = evidence && laneOf(evidence) !== "short" ? await findLastLearnedDate(db, key) : undefined;
  if (date === undefined) return undefined;
  // New evidence has asked for its own job, but a new day has not.
  if (date !== key.date) await enqueue(db, { kind: "learn", subjectId: key.depotId, priority: "background" });
  return findStored({ ...key, date });
}

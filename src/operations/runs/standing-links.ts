import { z } from "zod";
import { idSchema, instantSchema } from "../../model/scalars.js";
import { findStandingLinks } from "../../store/access/find-standing-links.js";
import { removeStandingLink } from "../../store/access/remove-standing-link.js";
import { upsertStandingLink } from "../../store/access/upsert-standing-link.js";
import { hashOf, newSecret, RUN_TOKEN_PREFIX } from "../access/secret.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { notFound } from "../refusal.js";
import { driverUrlOf, type LinkOrder } from "./crew-link.js";

export const standingLinkSchema = z.object({ crewId: idSchema, createdAt: instantSchema });

export const newStandingLinkSchema = standingLinkSchema.extend({
  token: z.string().describe("Opens each of the depot's runs that has this crew. It is shown this once."),
  driverUrl: z.url(),
});

export type StandingLink = z.infer<typeof standingLinkSchema>;
export type NewStandingLink = z.infer<typeof newStandingLinkSchema>;

/** A crew has one at most, so this withdraws the one that it had. Any name will do: a plan may bring its own crews. */
export async function makeStandingLink(context: Context, depotId: string, order: LinkOrder): Promise<NewStandingLink> {
  const { crewId, origin } = order;
  await readDepotWithoutTravel(context.db, depotId);
  const [token, createdAt] = [newSecret(RUN_TOKEN_PREFIX), context.now()];
  await upsertStandingLink(context.db, { depotId, crewId, hash: hashOf(token), createdAt });
  const driverUrl = driverUrlOf(context, origin, { crew: crewId, token });
  return { crewId, createdAt: createdAt.toISOString(), token, driverUrl };
}

export async function listStandingLinks({ db }: Context, depotId: string): Promise<{ items: StandingLink[] }> {
  await readDepotWithoutTravel(db, depotId);
  const links = await findStandingLinks(db, depotId);
  return { items: links.map(({ crewId, createdAt }) => ({ crewId, createdAt: createdAt.toISOString() })) };
}

export async function withdrawStandingLink({ db }: Context, depotId: string, crewId: string): Promise<void> {
  if (!(await removeStandingLink(db, depotId, crewId))) throw notFound("standing link for the crew", crewId);
}

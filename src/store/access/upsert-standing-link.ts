import type { Transaction } from "../database.js";
import type { StandingLink } from "../generated/client.js";

/** It takes the place of the link that the crew had. */
export async function upsertStandingLink(db: Transaction, link: StandingLink): Promise<void> {
  const { depotId, crewId } = link;
  await db.standingLink.upsert({ where: { depotId_crewId: { depotId, crewId } }, create: link, update: link });
}

import { z } from "zod";
import { matchSchema, type Match } from "../../travel/addresses/match.js";
import type { Transaction } from "../database.js";
import type { KnownAddress } from "../generated/client.js";
import { decodeStored } from "../stored-json.js";

/** After this long an address is asked for again, and so follows the geocoder's map. */
const KEPT_DAYS = 90;

const FORMAT = { name: "geocoder's answer", version: 1, schema: z.array(matchSchema) };

type AddressKey = Pick<KnownAddress, "depotId" | "source" | "address">;

export async function findMatches(db: Transaction, key: AddressKey): Promise<Match[] | undefined> {
  const row = await db.knownAddress.findUnique({ where: { depotId_source_address: key } });
  return row ? decodeStored(FORMAT, row.matches, row.formatVersion) : undefined;
}

export async function keepMatches(db: Transaction, key: AddressKey, matches: Match[], now: Date): Promise<void> {
  await db.knownAddress.createMany({ data: { ...key, matches, fetchedAt: now }, skipDuplicates: true });
}

export async function forgetOldMatches(db: Transaction, now: Date): Promise<void> {
  await db.knownAddress.deleteMany({ where: { fetchedAt: { lt: new Date(now.getTime() - KEPT_DAYS * 86_400_000) } } });
}

import type { RoadCache } from "../travel/road-cache.js";
import type { Database } from "./database.js";

/** Roads change slowly. After this long an answer is asked for again, and so follows the engine's map. */
const KEPT_DAYS = 30;

function oldestKept(now: Date): Date {
  return new Date(now.getTime() - KEPT_DAYS * 86_400_000);
}

interface TableRow {
  origins: string[];
  destinations: string[];
  seconds: Uint8Array;
  metres: Uint8Array | null;
}

/** A copy, since floats must begin at a multiple of four bytes. */
function floatsOf(bytes: Uint8Array): Float32Array {
  return new Float32Array(new Uint8Array(bytes).buffer);
}

function bytesOf(floats: Float32Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(floats.slice().buffer);
}

/** What the road engines have answered about one depot's places. */
export function roadCacheOf(db: Database, depotId: string, now: Date): RoadCache {
  return {
    readSnaps: (source, points) =>
      db.roadSnap.findMany({
        where: { depotId, source, point: { in: points } },
        select: { point: true, metres: true },
      }),

    async writeSnaps(source, snaps) {
      const data = snaps.map((snap) => ({ depotId, source, ...snap, fetchedAt: now }));
      await db.roadSnap.createMany({ data, skipDuplicates: true });
    },

    // The && operator would compare every origin with every point. A subquery is hashed.
    async readTables(source, points) {
      const rows = await db.$queryRaw<TableRow[]>`
        SELECT origins, destinations, seconds, metres FROM "RoadTable"
        WHERE "depotId" = ${depotId} AND source = ${source}
          AND (SELECT bool_or(origin IN (SELECT unnest(${points}::text[]))) FROM unnest(origins) AS origin)
        ORDER BY id`;
      return rows.map((row) => ({
        ...row,
        seconds: floatsOf(row.seconds),
        metres: row.metres ? floatsOf(row.metres) : undefined,
      }));
    },

    async writeTable(source, { seconds, metres, ...points }) {
      const cells = { seconds: bytesOf(seconds), metres: metres && bytesOf(metres) };
      await db.roadTable.createMany({
        data: { depotId, source, ...points, ...cells, fetchedAt: now },
      });
    },
  };
}

export async function forgetOldRoads(db: Database, now: Date): Promise<void> {
  const where = { fetchedAt: { lt: oldestKept(now) } };
  await db.roadTable.deleteMany({ where });
  await db.roadSnap.deleteMany({ where });
  await db.planShapes.deleteMany({ where });
}

export async function forgetRoadsOf(db: Database, depotId: string): Promise<void> {
  await db.$transaction([
    db.roadTable.deleteMany({ where: { depotId } }),
    db.roadSnap.deleteMany({ where: { depotId } }),
    db.planShapes.deleteMany({ where: { plan: { depotId } } }),
  ]);
}

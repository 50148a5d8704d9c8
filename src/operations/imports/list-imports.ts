import { z } from "zod";
import { findImports } from "../../store/imports/find-imports.js";
import type { ImportRecord } from "../../store/imports/import-record.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";

export async function listImports({ db }: Context, depotId: string, query: PageQuery): Promise<Page<ImportRecord>> {
  await readDepotWithoutTravel(db, depotId);
  const records = await findImports(db, depotId, { beforeId: readCursor(query, z.guid()), limit: query.limit + 1 });
  return pageOf(records, query, ({ id }) => id);
}

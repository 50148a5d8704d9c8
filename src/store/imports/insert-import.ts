import type { ColumnChoices } from "../../files/tables/remembered-columns.js";
import type { Transaction } from "../database.js";
import type { ImportSummary, Subject } from "./import-record.js";

export interface NewImport {
  depotId: string;
  subject: Subject;
  summary: ImportSummary;
  choices?: ColumnChoices;
  importedAt: Date;
  importedBy: string;
}

export async function insertImport(tx: Transaction, { choices, ...data }: NewImport): Promise<string> {
  const { id } = await tx.import.create({
    data: { ...data, choices: choices && { ...choices } },
    select: { id: true },
  });
  return id;
}

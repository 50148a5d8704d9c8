import type { Response } from "express";
import { SHEET_POLICY } from "../files/exports/sheet-style.js";
import type { ExportedFile } from "../operations/exports/exported-file.js";

export function sendFile(response: Response, { name, mediaType, content }: ExportedFile): void {
  response.attachment(name).type(mediaType).set("Content-Security-Policy", SHEET_POLICY).send(content);
}

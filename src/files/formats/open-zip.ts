import type { Interpretation } from "../interpretation.js";
import { openArchive } from "./archive.js";
import { openContent, type FileSource } from "./content.js";
import { mapSheets } from "./map-document.js";
import type { OpenFile } from "./sheet.js";
import { openWorkbook } from "./workbook.js";

/** A workbook, a KMZ and a set of shapefiles are all zips, and are told apart by what is in them. */
export async function openZip(source: FileSource, interpretation: Interpretation): Promise<OpenFile> {
  const archive = await openArchive(source, interpretation);
  const { reading } = interpretation;
  // A Mac adds a hidden twin of each file to the zips that it makes.
  const named = (ending: string): string[] =>
    archive.parts.filter((part) => part.toLowerCase().endsWith(ending) && !/(^|\/)(__MACOSX\/|\._)/.test(part));
  try {
    if (archive.sizeOf("xl/workbook.xml") !== undefined) {
      reading.format = "xlsx";
      return { sheets: await openWorkbook(archive, interpretation), close: () => archive.close() };
    }
    if (named(".shp").length > 0) {
      reading.format = "shapefile";
      const { shapefileSheets } = await import("./shapefile.js");
      return { sheets: shapefileSheets(archive, named(".shp"), interpretation), close: () => archive.close() };
    }
    if (named(".kml").length === 0) {
      throw interpretation.refusal(
        "it is a zip archive but not an XLSX workbook, a KMZ or a shapefile: unpack it, or save it as XLSX or CSV",
      );
    }
    const documents = await Promise.all((await archive.read(named(".kml"))).map(openContent));
    const sheets = await mapSheets(documents, "kmz", interpretation);
    archive.close();
    return { sheets };
  } catch (error) {
    archive.close();
    throw error;
  }
}

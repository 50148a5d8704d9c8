import { strToU8, zipSync } from "fflate";

/** A number with a cell format, by its code, or the XML of a cell's attributes and content. */
export type WorkbookCell = string | number | null | { value: number; format: string } | { xml: string };

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The parts of an XLSX workbook, laid out as Excel writes them. */
export function workbookParts(sheets: Record<string, WorkbookCell[][]>, { from1904 = false } = {}) {
  const texts = new Map<string, number>();
  const formats = new Map<string, number>();
  const indexIn = (map: Map<string, number>, key: string) => map.get(key) ?? map.set(key, map.size).size - 1;
  const cellXml = (cell: WorkbookCell, reference: string) => {
    if (cell === null) return "";
    if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
    if (typeof cell === "string") return `<c r="${reference}" t="s"><v>${indexIn(texts, cell)}</v></c>`;
    if ("xml" in cell) return `<c r="${reference}" ${cell.xml}</c>`;
    return `<c r="${reference}" s="${indexIn(formats, cell.format) + 1}"><v>${cell.value}</v></c>`;
  };
  const rowXml = (cells: WorkbookCell[], at: number) =>
    `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const parts: Record<string, string> = {};
  names.forEach((name, index) => {
    parts[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`;
  });
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const listed = names.map((name, index) => `<sheet name="${escaped(name)}" r:id="s${index}"/>`).join("");
  const related = names
    .map((_, index) => relation(`s${index}`, "worksheet", `worksheets/sheet${index + 1}.xml`))
    .join("");
  const codes = [...formats]
    .map(([code, index]) => `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code)}"/>`)
    .join("");
  const styles = [...formats.values()].map((index) => `<xf numFmtId="${164 + index}"/>`).join("");
  return {
    ...parts,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${+from1904}"/><sheets>${listed}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related}${relation("t", "sharedStrings", "sharedStrings.xml")}${relation("u", "styles", "styles.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${[...texts.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`,
  };
}

export function zipOf(parts: Record<string, string>): Buffer {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 }),
  );
}

export function workbook(...given: Parameters<typeof workbookParts>): Buffer {
  return zipOf(workbookParts(...given));
}

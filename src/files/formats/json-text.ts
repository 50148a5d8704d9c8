import type { ParseError } from "jsonc-parser";
import type { Interpretation } from "../interpretation.js";

/** A string, which is kept, or the NaN that Python writes for a missing number. */
const STRING_OR_NAN = /"[^"\\]*(?:\\.[^"\\]*)*"?|\bNaN\b/g;

/** JSON, also with comments and trailing commas, or JSON Lines as a list. */
export async function parseJson(whole: string, interpretation: Interpretation): Promise<unknown> {
  try {
    return JSON.parse(whole);
  } catch {
    return parseLeniently(whole, interpretation);
  }
}

async function parseLeniently(whole: string, interpretation: Interpretation): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const text = whole.replace(/^```.*/gm, "").replace(STRING_OR_NAN, (found) => (found === "NaN" ? "null" : found));
  const valueOf = (part: string, firstLine: number): unknown => {
    const faults: ParseError[] = [];
    let value: unknown;
    try {
      value = parse(part, faults, { allowTrailingComma: true });
    } catch {
      throw interpretation.refusal("it is not valid JSON: its brackets are nested too deeply");
    }
    if (faults.length === 0) return value;
    const line = firstLine + part.slice(0, faults[0].offset).split("\n").length;
    const fault = printParseErrorCode(faults[0].error).replace(/\B[A-Z]/g, " $&");
    throw interpretation.refusal(`it is not valid JSON: ${fault.toLowerCase()} on line ${line}`);
  };
  const isJsonLines = /^\s*(\/\/.*\n\s*)?\{.*\}[ \t]*\n/.test(text);
  if (!isJsonLines) return valueOf(text, 0);
  const values = text.split("\n").flatMap((line, index): unknown[] => {
    if (/^\s*(\/\/|$)/.test(line)) return [];
    try {
      return [JSON.parse(line)];
    } catch {
      return [valueOf(line, index)];
    }
  });
  return values.length === 1 ? values[0] : values;
}

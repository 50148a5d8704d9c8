import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Interpretation } from "../interpretation.js";
import { headOf, type Content } from "./content.js";

/** UTF-8 into which someone has pasted a few bytes of Windows-1252. */
export const PATCHED_UTF8 = "utf-8 with windows-1252";

/** Enough text to tell one code page from another. */
const SAMPLE_CHARACTERS = 20_000;
/** In bytes read as Latin-1: one character of UTF-8 beyond ASCII. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** What Western text does not hold: runs of accents, and the signs that stand where other pages have letters. */
const NOT_WESTERN = /[^\0-\x7f\xa0]{4}|[\ufffd¤¥¦¨¬¯¸÷]|\p{L}[£±³¹¼¾¿ˆ˜‹›†‡‰ƒ¶]+\p{L}|(?<!m)[³¹]|[£¼¾Ÿ]\p{L}|\p{L}Ÿ/u;

/** What Excel writes as "CSV (MS-DOS)" and "CSV (Macintosh)". Their accents are signs in Windows-1252. */
const OLDER_PAGES = ["cp850", "macintosh"];
const SIGN_IN_WORD = /\p{L}[\ufffd‚„…†‡ˆ‰‹”•—˜™›¡¢¤¥§ŠŽŸ]\p{Ll}|\p{Ll}[ŠŽŸ]/u;

/** The encoding that the file marks, or that the user gives, or that it declares, or else the one that its bytes fit best. */
export async function encodingOf(content: Content, interpretation: Interpretation, declared = ""): Promise<string> {
  const encoding = await likeliestEncoding(content, interpretation, declared);
  interpretation.reading.choices.encoding = encoding === PATCHED_UTF8 ? "utf-8" : encoding;
  return encoding;
}

export function decodeAll(bytes: Buffer, encoding: string): string {
  return encoding === PATCHED_UTF8 ? decodePatchedUtf8(bytes.toString("latin1")) : iconv.decode(bytes, encoding);
}

async function likeliestEncoding(content: Content, interpretation: Interpretation, declared: string): Promise<string> {
  const marked = markedEncoding(await headOf(content));
  const given = interpretation.options.encoding;
  if (given !== undefined && !iconv.encodingExists(given)) {
    const example = interpretation.words.ask("encoding", "windows-1252");
    throw interpretation.question(
      "encoding",
      `"${String(given)}" is not a known encoding: ${example}, or another by its usual name`,
    );
  }
  if (marked !== undefined) return marked;

  // The command line gives one encoding for two files, and no other text is valid UTF-8 by chance.
  const sample = await linesThatAreNotUtf8(content);
  if (sample.broken === "" && (given === undefined || sample.hasUtf8)) return "utf-8";
  if (given !== undefined) return given;
  // What is declared as Latin-1 is written by Windows, whose page has more letters.
  const page = declared.toLowerCase().replace(/^(iso-?8859-1|latin-?1)$/, "windows-1252");
  if (!/^(utf|cp65001|(us-)?ascii)/.test(page) && iconv.encodingExists(page)) return page;
  const encoding = sample.isMostlyUtf8 ? PATCHED_UTF8 : await codePageOf(Buffer.from(sample.broken, "latin1"));
  const text = iconv.decode(Buffer.from(sample.broken, "latin1"), sample.isMostlyUtf8 ? "windows-1252" : encoding);
  const word = /\p{L}{0,20}[^\0-\x7f][\p{L}\ufffd]{0,20}/u.exec(text)?.[0] ?? "";
  interpretation.warn(
    `The file is not UTF-8, and was read as ${encoding}, which gives "${word}". ` +
      `If that looks wrong, ${interpretation.words.ask("encoding")}.`,
  );
  return encoding;
}

/** Turns whole lines, read as Latin-1, into text: as UTF-8 where they are that, and else as Windows-1252. */
export function decodePatchedUtf8(latin1: string): string {
  return latin1.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, "g"), (bytes) =>
    iconv.decode(Buffer.from(bytes, "latin1"), bytes.length > 1 ? "utf-8" : "windows-1252"),
  );
}

/** UTF-16 shows by its byte-order mark, or by the zero that goes with each ASCII letter. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, 4);
  if (start === "fffe0000") return "utf-32le";
  if (start.startsWith("fffe") || /^(?!00)..00(?!00)..00/.test(start)) return "utf-16le";
  if (start.startsWith("feff") || /^00(?!00)..00(?!00)../.test(start)) return "utf-16be";
  return undefined;
}

async function linesThatAreNotUtf8(
  content: Content,
): Promise<{ broken: string; hasUtf8: boolean; isMostlyUtf8: boolean }> {
  let broken = "";
  let sound = 0;
  let unfinished = "";
  const sortLines = (lines: string[]): void => {
    for (const line of lines.filter((text) => /[\x80-\xff]/.test(text))) {
      if (isUtf8(Buffer.from(line, "latin1"))) sound += line.match(UTF8_SEQUENCE)?.length ?? 0;
      else broken += `${line}\n`;
    }
  };
  for await (const chunk of content.chunks()) {
    if (unfinished === "" && isAscii(chunk)) continue;
    const text = unfinished + chunk.toString("latin1");
    // The cut must not fall inside a character.
    let end = text.length;
    while (end > 0 && text.charCodeAt(end - 1) > 0x7f && text.length - end < SAMPLE_CHARACTERS) end--;
    unfinished = text.slice(end);
    sortLines(text.slice(0, end).split(/[\r\n]/));
    if (broken.length > SAMPLE_CHARACTERS) break;
  }
  if (broken.length <= SAMPLE_CHARACTERS) sortLines([unfinished]);
  const stray = broken.replace(UTF8_SEQUENCE, "").match(/[\x80-\xff]/g)?.length ?? 0;
  return {
    broken,
    hasUtf8: sound > 0,
    isMostlyUtf8: sound + (broken.match(UTF8_SEQUENCE)?.length ?? 0) >= 2 * stray || (sound >= stray && sound > 0),
  };
}

/** Holds the commonest accents alone, and no capital inside a word. */
function isPlainlyWestern(text: string): boolean {
  return !/[^\0-\x7fäöüßéèêàáçíóúñåøæÄÖÜÉ]|\p{Ll}[ÄÖÜÉ]/u.test(text);
}

/** Statistics are unreliable on a few names, so the commonest code page is kept unless its result looks wrong. */
async function codePageOf(bytes: Buffer): Promise<string> {
  const western = iconv.decode(bytes, "windows-1252");
  const older = SIGN_IN_WORD.test(western) && OLDER_PAGES.find((name) => isPlainlyWestern(iconv.decode(bytes, name)));
  if (older) return older;
  if (!NOT_WESTERN.test(western)) return "windows-1252";
  const { analyse } = await import("chardet");
  const words = bytes.toString("latin1").replace(/[\d.,;"\t-]+/g, " ");
  const candidates = analyse(Buffer.from(words, "latin1")).map(({ name }) => name.toLowerCase());
  const fits = (name: string): boolean =>
    !/^(utf|ascii|iso-8859-1$|windows-1252)/.test(name) &&
    iconv.encodingExists(name) &&
    !/[\ufffd\x80-\x9f]/.test(iconv.decode(bytes, name));
  return [...candidates, "windows-1250"].find(fits) ?? "windows-1252";
}

import iconv from "iconv-lite";
import type { Content } from "./content.js";
import { decodePatchedUtf8, PATCHED_UTF8 } from "./encoding.js";

/** A file's text in pieces, from the top each time that it is called. Every line end in it is "\n". */
export type Text = () => AsyncIterable<string>;

export function textOf(content: Content, encoding: string): Text {
  return async function* () {
    const isPatched = encoding === PATCHED_UTF8;
    const decoder = iconv.getDecoder(isPatched ? "latin1" : encoding);
    const finish = (piece: string): string => (isPatched ? decodePatchedUtf8(piece) : piece).replace(/\r+\n|\r/g, "\n");
    let held = "";
    for await (const chunk of content.chunks()) {
      const piece = held + decoder.write(chunk);
      // What follows may complete a line end, or a character that is still in bytes.
      held = (isPatched ? /(?:\r{1,2}|[\xc2-\xf4][\x80-\xbf]{0,3})$/ : /\r{1,2}$/).exec(piece.slice(-4))?.[0] ?? "";
      yield finish(piece.slice(0, piece.length - held.length));
    }
    yield finish(held + (decoder.end() ?? ""));
  };
}

/** At least the first `characters` of the text, or all of it. */
export async function startOf(text: Text, characters: number): Promise<string> {
  let start = "";
  for await (const piece of text()) {
    start += piece;
    if (start.length >= characters) break;
  }
  return start;
}

import { setImmediate as nextTurn } from "node:timers/promises";
import { SaxesParser } from "saxes";

/** One of the elements that were looked for. */
export interface Excerpt {
  name: string;
  xml: string;
  line: number;
  /** The name of the folder that it is in. */
  folder: string;
  /** The names of all the elements within it. */
  holds: Set<string>;
}

const PIECE_CHARACTERS = 65_536;
const DEEPEST = 100;
/** A section of raw text, which is kept, or an ampersand that someone typed as it is. */
const RAW_OR_AMPERSAND = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!#?\w+;)/g;

/** Cuts the wanted elements out of a document, piece by piece, and gives its root's opening tag with each. */
export async function* excerptsOf(written: string, wanted: readonly string[]): AsyncGenerator<[Excerpt, root: string]> {
  const text = written.replace(RAW_OR_AMPERSAND, (found) => (found === "&" ? "&amp;" : found));
  const parser = new SaxesParser({ xmlns: false } as const);
  const path: { name: string; folder: string }[] = [];
  const found: Excerpt[] = [];
  let root = "";
  let open: (Omit<Excerpt, "xml"> & { start: number; depth: number }) | undefined;

  const onText = (words: string): void => {
    const [parent, element] = [path.at(-2), path.at(-1)];
    if (element?.name === "name" && parent?.name === "Folder") parent.folder = words;
  };
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("error", (error) => {
    if (!/entity|disallowed character/.test(error.message)) throw error;
  });
  parser.on("opentag", ({ name }) => {
    const start = (): number => text.lastIndexOf("<", parser.position - 1);
    const folder = path.at(-1)?.folder ?? "";
    if (path.push({ name, folder }) > DEEPEST) parser.fail("it is nested too deeply");
    root ||= text.slice(start(), parser.position);
    if (open) open.holds.add(name);
    else if (wanted.includes(name)) {
      open = { name, line: parser.line, folder, holds: new Set(), start: start(), depth: path.length };
    }
  });
  parser.on("closetag", () => {
    if (open?.depth === path.length) {
      found.push({ ...open, xml: text.slice(open.start, parser.position) });
      open = undefined;
    }
    path.pop();
  });

  for (let start = 0; start < text.length; start += PIECE_CHARACTERS) {
    parser.write(text.slice(start, start + PIECE_CHARACTERS));
    for (const excerpt of found.splice(0)) yield [excerpt, root];
    await nextTurn();
  }
  parser.close();
}

import { SaxesParser } from "saxes";
import { FILE_LIMITS } from "../limits.js";

/** What to do with the XML of a part. Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** What later versions of Office add. The elements in them share their names with the standard's, and mean other things. */
const ADDITIONS = ["extLst", "Choice"];

/** The parser holds on to a text or a tag until it ends, so one that never ends is stopped here. */
export function xmlFeed(visitor: XmlVisitor): { write(piece: string): void; end(): void } {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let sinceTag = 0;
  let depth = 0;
  let additionAt = Infinity;
  parser.on("opentag", ({ name, attributes }) => {
    sinceTag = 0;
    if (++depth > 100) throw new Error("its XML is nested too deeply");
    if (depth < additionAt && ADDITIONS.includes(local(name))) additionAt = depth;
    if (depth < additionAt) visitor.open?.(local(name), attributes);
  });
  parser.on("text", (text) => visitor.text?.(text));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closetag", ({ name }) => {
    if (depth < additionAt) visitor.close?.(local(name));
    if (depth-- === additionAt) additionAt = Infinity;
  });
  return {
    write(piece) {
      if ((sinceTag += piece.length) > FILE_LIMITS.rowCharacters) throw new Error("a cell is far too long");
      parser.write(piece);
    },
    end: () => void parser.close(),
  };
}

import type { StoredSite } from "../../store/sites/site.js";

type Searchable = Partial<
  Pick<StoredSite, "id" | "name" | "address" | "notes" | "contact" | "fields" | "tags" | "skills">
>;

/** Words that addresses shorten. Those of one row find each other. */
const SPELLINGS = [
  ["st", "saint", "sankt", "sint"],
  ["ste", "sainte"],
  ["st", "street"],
  ["str", "strasse", "straat"],
  ["rd", "road"],
  ["ave", "av", "avenue", "avenida"],
  ["ln", "lane"],
  ["dr", "drive"],
  ["sq", "square"],
  ["mt", "mount"],
  ["bd", "blvd", "boulevard"],
  ["&", "and"],
];

/** Letters that Unicode does not take apart into a plain one and an accent. */
const LETTERS: Partial<Record<string, string>> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i" };

/** Makes a search over all that is written on a site. It minds no case, accent, punctuation or usual short form. */
export function searchIn<Site extends Searchable>(sites: readonly Site[]): (typed: string) => Site[] {
  let texts: string[] | undefined;
  return (typed) => {
    const words = wordsOf(typed);
    if (words.length === 0) return [...sites];
    const all = (texts ??= sites.map(textOf));
    return sites.filter((_, index) => words.every((word) => all[index].includes(word)));
  };
}

function textOf({ id, name, address, notes, contact, fields = {}, tags = [], skills = [] }: Searchable): string {
  const words = wordsOf([id, name, address, notes, contact, ...Object.values(fields), ...tags, ...skills].join(" "));
  const spellings = SPELLINGS.filter((row) => row.some((spelling) => words.includes(spelling)));
  // A telephone number is found however its digits are grouped.
  return [...words, ...spellings.flat(), contact?.replace(/\D/g, "")].join(" ");
}

function wordsOf(text: string): string[] {
  const plain = text
    .replace(/['‘’‛ʼ`´′]/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/gu, (letter) => LETTERS[letter] ?? letter);
  return plain.match(/[\p{L}\p{N}]+|&/gu) ?? [];
}

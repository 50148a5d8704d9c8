/** Photon's API. It forgives typing errors, and so also offers the house next door and the street with a like name. */
import { z } from "zod";
import { latSchema, lonSchema } from "../../model/scalars.js";
import { MOST_MATCHES, type Dialect } from "./dialect.js";

const text = z.string().optional();

const propertiesSchema = z.object({
  type: text,
  name: text,
  housenumber: text,
  street: text,
  postcode: text,
  city: text,
});

const featureSchema = z.object({
  geometry: z.object({ coordinates: z.tuple([lonSchema, latSchema]) }),
  properties: propertiesSchema,
});

export const photon: Dialect = {
  path: "/api",

  query: (address, { lat, lon }) => ({
    q: address,
    limit: String(MOST_MATCHES),
    lat: lat.toFixed(4),
    lon: lon.toFixed(4),
  }),

  reply: (address) =>
    z.object({ features: z.array(featureSchema) }).transform(({ features }) =>
      features.map(({ geometry: { coordinates }, properties }) => {
        const { name, housenumber, street, postcode, city } = properties;
        const parts = [[name], [street, housenumber], [postcode, city]];
        const label = parts.map((words) => words.filter(Boolean).join(" ")).filter(Boolean);
        return {
          label: label.join(", "),
          lat: coordinates[1],
          lon: coordinates[0],
          exact: isAskedFor(properties, address),
        };
      }),
    ),
};

function isAskedFor({ type, name, housenumber, street }: z.infer<typeof propertiesSchema>, address: string): boolean {
  const asked = wordsOf(address);
  const isSpelled = (words: string): boolean =>
    wordsOf(words).every((word) => asked.some((given) => spells(given, word)));
  if (housenumber && street && isSpelled(`${street} ${housenumber}`)) return true;
  return type === "house" && name !== undefined && isSpelled(name);
}

/** A word in full, or cut short as "Rd" and "Hauptstr" are. A number must be the very same. */
function spells(given: string, word: string): boolean {
  if (given === word) return true;
  if (given.length < 2 || /\d/.test(word)) return false;
  let matched = 0;
  for (const letter of word) if (letter === given[matched]) matched++;
  return given[0] === word[0] && matched === given.length;
}

function wordsOf(words: string): string[] {
  const plain = words
    .toLowerCase()
    .normalize("NFD")
    .replaceAll("ß", "ss")
    .replace(/[\p{M}'’]/gu, "");
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

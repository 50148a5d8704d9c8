import { createContext } from "preact";
import type { Schema } from "./openapi.js";

/** The document's named schemas, which `$ref` points into. */
export type NamedSchemas = Record<string, Schema>;

export const SchemasContext = createContext<NamedSchemas>({});

/** Follows a reference, and merges the parts of an `allOf`. */
export function resolve({ $ref, allOf = [], ...own }: Schema, named: NamedSchemas): Schema {
  const referred = $ref === undefined ? [] : [named[$ref.slice($ref.lastIndexOf("/") + 1)] ?? {}];
  return [...[...referred, ...allOf].map((part) => resolve(part, named)), own].reduce((merged, part) => ({
    ...merged,
    ...part,
    properties: (merged.properties ?? part.properties) && { ...merged.properties, ...part.properties },
    required: [...(merged.required ?? []), ...(part.required ?? [])],
  }));
}

/** A schema's type as a programmer would say it: `list of string`, `"best" | "paper"`. */
export function typeInWords(given: Schema, named: NamedSchemas): string {
  const schema = resolve(given, named);
  const literals = schema.const === undefined ? schema.enum : [schema.const];
  if (literals) return literals.map((literal) => JSON.stringify(literal)).join(" | ");
  const choices = schema.oneOf ?? schema.anyOf;
  if (choices) return [...new Set(choices.map((choice) => typeInWords(choice, named)))].join(" | ");
  if (schema.items) return `list of ${typeInWords(schema.items, named)}`;
  return [schema.type ?? "any"].flat().join(" | ") + (schema.format ? ` (${schema.format})` : "");
}

/** The objects whose fields describe a value: itself, its items, or each of its alternatives. */
export function objectsIn(given: Schema, named: NamedSchemas): Schema[] {
  const schema = resolve(given, named);
  if (schema.properties) return [schema];
  const inner = schema.oneOf ?? schema.anyOf ?? (schema.items ? [schema.items] : []);
  return inner.flatMap((part) => objectsIn(part, named));
}

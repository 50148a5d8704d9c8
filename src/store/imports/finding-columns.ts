/** SQL for an observation's finding: its value and its flags, which are all of it but its key. */
import { Prisma } from "../generated/client.js";
import { OBSERVATION_FLAGS } from "../observations/observation.js";

const spelled = (value: string, flag: (name: string) => string): string =>
  [value, ...OBSERVATION_FLAGS.map(flag)].join(", ");

export const FINDING_TYPES = Prisma.raw(spelled("value float8", (flag) => `"${flag}" bool`));

export function finding(table?: string): Prisma.Sql {
  const prefix = table === undefined ? "" : `${table}.`;
  return Prisma.raw(spelled(`${prefix}value`, (flag) => `${prefix}"${flag}"`));
}

/** As a JSON object with only what is set, or NULL where an outer join has found no row. */
export function findingAsJson(table: string): Prisma.Sql {
  const pairs = spelled(`'value', ${table}.value`, (flag) => `'${flag}', nullif(${table}."${flag}", false)`);
  return Prisma.raw(`CASE WHEN ${table}.source IS NOT NULL THEN json_strip_nulls(json_build_object(${pairs})) END`);
}

export function findingFromJson(json: string): Prisma.Sql {
  return Prisma.raw(spelled(`(${json}->>'value')::float8`, (flag) => `coalesce((${json}->>'${flag}')::bool, false)`));
}

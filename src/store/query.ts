import type pg from "pg";
import type { Transaction } from "./database.js";

/** SQL with `$1` for its first value. Its name must be its alone. */
export interface Statement {
  name: string;
  text: string;
}

/** Runs one of the two statements that every report needs, for which Prisma's own work costs as much as the rest. */
export type Query = <Row extends object>(statement: Statement, ...values: unknown[]) => Promise<Row[]>;

/** Straight through the driver. Each connection parses and plans the statement once. */
export function queryOn(pool: pg.Pool): Query {
  return async <Row extends object>(statement: Statement, ...values: unknown[]) =>
    (await pool.query<Row>({ ...statement, values })).rows;
}

export function queryIn(tx: Transaction): Query {
  return ({ text }, ...values) => tx.$queryRawUnsafe(text, ...values);
}

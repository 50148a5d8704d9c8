import type { ComponentChildren, VNode } from "preact";
import type { Figures, Yield } from "../../../model/figures.js";
import type { Query } from "../../client/api.js";
import { Paged } from "../../design/paged.js";
import { Table, type Column } from "../../design/table.js";
import { count } from "../../words/amounts.js";
import { crewName, nameOf } from "../../words/sites.js";
import { dayInWords } from "../../words/times.js";
import { hrefTo } from "../shell/route.js";
import { effortFigures, yieldFigures, type Figure } from "./figure-columns.js";

/** One way to split the totals. */
export interface Breakdown {
  title: string;
  /** Asks for the same table as a file. */
  query: Query;
  table: () => VNode;
}

/** Those that have anything to tell. */
export function breakdownsOf(figures: Figures, depotId: string): Breakdown[] {
  const { sites, tags, fields, crews, days } = figures;
  const yields = yieldFigures(figures);
  const groups: Figure<Yield & { sites: number }>[] = [["Sites", (group) => count(group.sites)], ...yields];
  const none = <span class="soft">None</span>;
  const linkTo = ({ siteId: id, name }: Figures["sites"][number]): VNode => (
    <a href={hrefTo(depotId, "sites", id)}>{nameOf({ id, name })}</a>
  );
  return [
    ...split("Site", { by: "site" }, largestFirst(sites), linkTo, yields),
    ...split(
      "Tag",
      { by: "tag" },
      tags.some(({ tag }) => tag) ? largestFirst(tags) : [],
      ({ tag }) => tag ?? none,
      groups,
    ),
    ...[...new Set(fields.map(({ field }) => field))].flatMap((field) => {
      const rows = largestFirst(fields.filter((row) => row.field === field));
      return split(field, { by: "field", field }, rows, ({ value }) => value ?? none, groups);
    }),
    ...split("Crew", { by: "crew" }, crews, ({ crewId }) => crewName(crewId), effortFigures(figures)),
    ...split("Day", { by: "day" }, days, ({ date }) => dayInWords(date), yields),
  ];
}

function split<Row>(
  title: string,
  query: Query,
  rows: readonly Row[],
  cell: (row: Row) => ComponentChildren,
  figures: readonly Figure<NoInfer<Row>>[],
): Breakdown[] {
  const columns = [{ title, cell }, ...figures.map(([title, cell]): Column<Row> => ({ title, cell, kind: "number" }))];
  const table = (): VNode => (
    <Paged key={title} items={rows} noun={query.by === "field" ? "values" : `${query.by}s`} size={25}>
      {(shown) => <Table label={`By ${title}`} rows={shown} columns={columns} />}
    </Paged>
  );
  return rows.length > 0 ? [{ title, query, table }] : [];
}

function largestFirst<Row extends Yield>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => b.amount - a.amount || b.jobs - a.jobs);
}

import type { VNode } from "preact";
import type { Tour } from "../../../../model/plan.js";
import { crewColour } from "../../../design/palette.js";
import { Table, type Column } from "../../../design/table.js";
import { Swatch } from "../../../design/swatch.js";
import { distance } from "../../../words/amounts.js";
import { backBy, percent } from "../../../words/chances.js";
import { crewName } from "../../../words/sites.js";
import { duration, type DayClock } from "../../../words/times.js";

interface CrewTableProps {
  tours: readonly Tour[];
  /** With a shared quota, a crew's chance would just repeat the plan's. */
  hasOwnQuotas: boolean;
  clock: DayClock;
}

export function CrewTable({ tours, hasOwnQuotas, clock }: CrewTableProps): VNode {
  const columns: Column<Tour>[] = [
    {
      title: "Crew",
      cell: (tour) => (
        <>
          <Swatch colour={crewColour(tours.indexOf(tour))} />
          {crewName(tour.crewId)}
        </>
      ),
    },
    {
      title: "Out",
      kind: "number",
      cell: ({ stops, forecast }) => (stops.length > 0 ? duration(forecast.expectedSeconds) : "Stays home"),
    },
    {
      title: "9 days in 10 by",
      kind: "number",
      cell: ({ stops, forecast }) => stops.length > 0 && clock(backBy(forecast, 0.9)),
    },
  ];
  if (tours.some(({ forecast }) => forecast.expectedMetres !== undefined)) {
    columns.push({
      title: "Drives",
      kind: "number",
      cell: ({ stops, forecast }) => stops.length > 0 && distance(forecast.expectedMetres ?? 0),
    });
  }
  if (hasOwnQuotas) {
    columns.push({ title: "Quota met", kind: "number", cell: ({ forecast }) => percent(forecast.chanceOfQuota) });
  }
  return <Table label="Forecast for each crew" rows={tours} columns={columns} />;
}

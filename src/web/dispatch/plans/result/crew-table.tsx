import type { VNode } from "preact";
import type { Tour } from "../../../../model/plan.js";
import { crewColour } from "../../../design/palette.js";
import { Table, type Column } from "../../../design/table.js";
import { Swatch } from "../../../design/swatch.js";
import { roughAmount } from "../../../words/amounts.js";
import { percent } from "../../../words/chances.js";
import { crewName } from "../../../words/sites.js";
import { duration, type DayClock } from "../../../words/times.js";

interface CrewTableProps {
  tours: readonly Tour[];
  /** With a shared quota, a crew's chance and shortfall would just repeat the plan's. */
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
      title: "9 in 10 by",
      kind: "number",
      cell: ({ stops, forecast }) => stops.length > 0 && clock(forecast.p90Seconds),
    },
  ];
  if (hasOwnQuotas) {
    columns.push(
      { title: "Quota", kind: "number", cell: ({ forecast }) => percent(forecast.chanceOfQuota) },
      {
        title: "Short by",
        kind: "number",
        cell: ({ forecast }) => roughAmount(Number(forecast.expectedShortfall.toFixed(2))),
      },
    );
  }
  return <Table label="Forecast for each crew" rows={tours} columns={columns} />;
}

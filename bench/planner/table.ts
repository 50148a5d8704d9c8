// Markdown, printed a row at a time so that a long run shows its progress.
import { ratioOf, type Measurement } from "./measure.js";

export function printHead(title: string, note: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n\n${note}\n`);
  printRow(columns);
  printRow(columns.map((_, index) => (index === 0 ? "---" : "---:")));
}

export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function whole(number: number): string {
  return Math.round(number).toLocaleString("en-US");
}

/** "5,310 s (1.9 s)": the expected day, with ≈ if that was simulated, and the time to plan it. */
export function dayCell({ forecast, planningSeconds }: Measurement): string {
  const about = forecast.method === "simulated" ? "≈" : "";
  return `${about}${whole(forecast.expectedSeconds)} s (${planningSeconds.toFixed(1)} s)`;
}

/** "1.084 (0.9 s)": the expected day over that of `reference`, and the time to plan it. */
export function ratioCell(measured: Measurement, reference: Measurement): string {
  return `${ratioOf(measured, reference).toFixed(3)} (${measured.planningSeconds.toFixed(1)} s)`;
}

export function meanCell(ratios: readonly number[]): string {
  return (ratios.reduce((sum, ratio) => sum + ratio, 0) / ratios.length).toFixed(3);
}

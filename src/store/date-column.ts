/** Prisma carries a DATE column as midnight UTC. Everywhere else a date is YYYY-MM-DD. */
export function toDateColumn(date: string): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromDateColumn(column: Date): string {
  return column.toISOString().slice(0, 10);
}

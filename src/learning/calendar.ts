const MILLISECONDS_PER_DAY = 86_400_000;

/** Days since 1970-01-01. Learning counts in these, so that an age is a subtraction. */
export function dayOf(date: string): number {
  return Date.parse(date) / MILLISECONDS_PER_DAY;
}

export function dateOf(day: number): string {
  return new Date(day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

/** 0 is Monday. */
export function weekdayOf(day: number): number {
  return ((day % 7) + 10) % 7;
}

export function isWorkday(weekday: number): boolean {
  return weekday < 5;
}

/** The weight of something that is `age` days old. */
export function fade(age: number, halfLifeDays: number): number {
  return age === 0 ? 1 : Math.exp((-Math.LN2 * age) / halfLifeDays);
}

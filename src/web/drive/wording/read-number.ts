const PLAIN = /^(\d+([.,]\d*)?|[.,]\d+)$/;
/** With one mark between the thousands, and perhaps the other before the decimals. */
const GROUPED = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const LARGEST = 1e12;

/**
 * All that a driver may mean by what was typed. A phone's keypad often has just one of the point and the comma, whatever
 * its language, so both are read both ways: "7,5" has one meaning, and "1.200" has two, a thousand times apart.
 */
export function readingsOf(typed: string): number[] {
  const text = typed.replace(/[\s'’]/g, "");
  const readings: number[] = [];
  const grouped = GROUPED.exec(text);
  if (grouped) readings.push(Number(`${grouped[1].replace(/\D/g, "")}.${grouped.at(3) ?? ""}`));
  if (PLAIN.test(text)) readings.push(Number(text.replace(",", ".")));
  return readings.filter((value) => value < LARGEST);
}

/** Between what a form's fields hold, which is text, and what the API takes. An empty field is a value left out. */

/** `scale` is how many of the API's units make one of the form's: 60 for minutes. */
export function numberFrom(text: string, scale = 1): number | undefined {
  return text.trim() === "" ? undefined : Number(text) * scale;
}

export function numberText(value: number | null | undefined, scale = 1): string {
  return value === undefined || value === null ? "" : String(Number((value / scale).toPrecision(12)));
}

/** Tags or skills, with commas between them. */
export function labelsFrom(text: string): string[] | undefined {
  const labels = text.split(",").map((label) => label.trim());
  return labels.some(Boolean) ? labels.filter(Boolean) : undefined;
}

export function labelsText(labels: readonly string[] | null | undefined): string {
  return labels?.join(", ") ?? "";
}

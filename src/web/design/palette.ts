/** The tokens of tokens.css that a canvas needs, since it cannot read CSS variables. */
export const INK = "#15222b";
export const BRAND = "#0b6560";
export const ACCENT = "#c25400";
export const MUTED = "#93a1a8";

/** Okabe and Ito's hues, which colour-blind people can tell apart, darkened where white digits must show on them. */
const CREW_COLOURS = ["#0072b2", "#c25400", "#007f5c", "#a8538a", "#3d3d3d", "#946600"];

/** The dark two thirds of viridis. They grow lighter in order, so the order shows without the hue. */
const PHASE_COLOURS = ["#440154", "#46327e", "#365c8d", "#277f8e", "#1a8a6a"];

export function crewColour(index: number): string {
  return CREW_COLOURS[index % CREW_COLOURS.length];
}

/** The colour of the `index`th of `total` phases. */
export function phaseColour(index: number, total: number): string {
  return PHASE_COLOURS[total > 1 ? Math.round((index / (total - 1)) * (PHASE_COLOURS.length - 1)) : 2];
}

// A dot plot: one row for each problem, and one mark for each method at its ratio to the best plan.

export interface PlotRow {
  label: string;
  /** One for each method. */
  ratios: readonly number[];
}

const [WIDTH, LEFT, RIGHT, TOP, ROW_HEIGHT, BOTTOM] = [760, 230, 24, 48, 24, 56];
const TICKS = [0.5, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 2, 3, 4, 5, 7, 10, 20, 50];

/** Each has a shape of its own, and one of Okabe and Ito's colours, for readers who cannot tell colours apart. */
const MARKS = [
  '<path d="M0 -6L6 5H-6z" fill="#d55e00"/>',
  '<circle r="5" fill="#0072b2"/>',
  '<rect x="-4" y="-4" width="8" height="8" fill="none" stroke="#009e73" stroke-width="2"/>',
];

export function dotPlot(methods: readonly string[], rows: readonly PlotRow[]): string {
  const ratios = rows.flatMap((row) => row.ratios);
  const [low, high] = [Math.min(1, ...ratios) / 1.03, Math.max(1, ...ratios) * 1.03];
  const xOf = (ratio: number): number =>
    Math.round(LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(ratio / low)) / Math.log(high / low));
  const floor = TOP + ROW_HEIGHT * rows.length;
  const mark = (method: number, x: number, y: number): string =>
    `<g transform="translate(${x} ${y})">${MARKS[method]}</g>`;
  const text = (x: number, y: number, anchor: string, words: string): string =>
    `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${words}</text>`;

  const grid = TICKS.filter((tick) => low <= tick && tick <= high).flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP}V${floor}" stroke="${tick === 1 ? "#222" : "#ddd"}"/>`,
    text(xOf(tick), floor + 12, "middle", `${tick}`),
  ]);
  const legend = methods.flatMap((name, method) => [
    mark(method, LEFT + 100 * method + 8, 22),
    text(LEFT + 100 * method + 20, 22, "start", name),
  ]);
  const marks = rows.flatMap((row, index) => {
    const y = TOP + ROW_HEIGHT * (index + 0.5);
    return [
      `<path d="M${LEFT} ${y}H${WIDTH - RIGHT}" stroke="#eee"/>`,
      text(LEFT - 10, y, "end", row.label),
      ...row.ratios.map((ratio, method) => mark(method, xOf(ratio), y)),
    ];
  });
  const caption = "Expected seconds, over those of the default strategy";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${floor + BOTTOM}" font-family="sans-serif" font-size="13">`,
    `<title>${caption}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...grid,
    ...legend,
    ...marks,
    text((LEFT + WIDTH - RIGHT) / 2, floor + 36, "middle", caption),
    "</svg>\n",
  ].join("\n");
}

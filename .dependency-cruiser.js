/** The layout, from the bottom up. A folder imports from itself and from earlier rows, and from nothing else. */
const rows = [
  ["src/model"],
  ["src/driving", "src/messages"],
  ["src/rules"],
  ["src/planner"],
  ["src/simulation", "src/learning", "src/travel", "src/files", "src/webhooks"],
  ["src/horizon"],
  ["src/backtest", "src/weeks", "src/store"],
  ["src/queue"],
  ["src/operations"],
  ["src/api", "src/web", "workers"],
  ["src/cli"],
];

const oneWay = rows.flatMap((row, index) =>
  row.map((folder) => ({
    name: `one-way-from-${folder.replace("src/", "")}`,
    severity: "error",
    from: { path: `^${folder}/` },
    to: {
      path: "^(src|workers)/",
      pathNot: [folder, ...rows.slice(0, index).flat()].map((allowed) => `^${allowed}/`),
      // The pages are typed by the API's schemas, and load none of its code.
      ...(folder === "src/web" && { dependencyTypesNot: ["type-only"] }),
    },
  })),
);

export default {
  forbidden: [
    ...oneWay,
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    {
      name: "pure-core",
      comment: "These run in a browser or a bare thread, and do no I/O.",
      severity: "error",
      from: { path: "^src/(model|driving|rules|planner|simulation|learning|horizon|weeks)/" },
      to: { dependencyTypes: ["core"] },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^src/store/generated/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};

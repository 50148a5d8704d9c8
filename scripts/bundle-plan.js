/**
 * Joins the compiled `plan` command and all that it loads at once into one file. Node takes longer to load those
 * hundreds of modules one by one than a quick plan takes to search.
 */
import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { ROOT } from "./tools.js";

const inDist = (file) => path.join(ROOT, "dist", "src", file);
const COMMAND = inDist("cli/commands/plan.js");
/** `main.js` knows errors by their classes, so there must be one copy of each. */
const SHARED = [inDist("model/input-error.js"), inDist("travel/road-engine.js")];

await build({
  input: COMMAND,
  platform: "node",
  plugins: [
    {
      name: "leave-out",
      resolveId(source, importer, { kind }) {
        if (importer === undefined || importer.includes("node_modules") || source === "zod") return null;
        if (!source.startsWith(".")) return { id: source, external: true };
        const file = path.resolve(path.dirname(importer), source);
        const fromCommand = `./${path.relative(path.dirname(COMMAND), file).replaceAll(path.sep, "/")}`;
        return kind === "dynamic-import" || SHARED.includes(file) ? { id: fromCommand, external: true } : null;
      },
    },
  ],
  treeshake: { moduleSideEffects: "no-external" },
  makeAbsoluteExternalsRelative: false,
  output: {
    file: COMMAND,
    banner: `/*! This file holds parts of zod.\n\n${readFileSync(path.join(ROOT, "node_modules/zod/LICENSE"), "utf8")}*/`,
  },
});

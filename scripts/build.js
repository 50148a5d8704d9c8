/** Installs and builds what is missing or out of date, and nothing else. */
import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { installWhatIsMissing } from "./install.js";
import { binOf, readJson, ROOT, run } from "./tools.js";

/** In order. A step runs when one of its `inputs` has changed, or one of its `outputs` is missing. */
const STEPS = [
  {
    name: "client",
    inputs: ["prisma/schema", "scripts/generate.js"],
    outputs: ["src/store/generated"],
    build: () => run(process.execPath, ["scripts/generate.js"]),
  },
  {
    name: "program",
    inputs: ["src", "workers", "tsconfig.json", "tsconfig.build.json", "scripts/bundle-plan.js"],
    except: "src/web",
    outputs: ["dist/src", "dist/workers"],
    build() {
      run(process.execPath, [binOf("typescript", "tsc"), "-p", "tsconfig.build.json"]);
      run(process.execPath, ["scripts/bundle-plan.js"]);
      chmodSync(path.join(ROOT, readJson("package.json").bin.quotaroute), 0o755);
    },
  },
  {
    name: "pages",
    inputs: ["src/web", "src/messages", "src/model", "src/driving", "src/rules"],
    outputs: ["dist/web"],
    build: () => run(process.execPath, [binOf("vite", "vite"), "build", "src/web", "--logLevel", "warn"]),
  },
];

const STAMPS = path.join(ROOT, "dist", ".stamps");

for (const step of STEPS) {
  const stamp = path.join(STAMPS, step.name);
  const outputs = step.outputs.map((output) => path.join(ROOT, output));
  const fingerprint = fingerprintOf(step);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === fingerprint) continue;

  installWhatIsMissing({ dev: true });
  console.error(`Building the ${step.name}…`);
  for (const stale of [stamp, ...outputs]) rmSync(stale, { recursive: true, force: true });
  step.build();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, fingerprint);
}

function fingerprintOf({ inputs, except }) {
  const hash = createHash("sha256");
  const add = (name) => {
    const file = path.join(ROOT, name);
    const stats = name === except ? undefined : statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(readFileSync(file));
    if (stats?.isDirectory()) for (const child of readdirSync(file).sort()) add(`${name}/${child}`);
  };
  for (const input of ["package-lock.json", ...inputs]) add(input);
  return hash.digest("hex");
}

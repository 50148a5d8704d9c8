import { measure } from "../measure.js";
import { nameOf, problemFrom } from "../problems.js";
import { meanCell, printHead, printRow, whole } from "../table.js";
import { usualRecipes } from "./quality.js";

export function certificatesSection(seed: number): void {
  const note = "The expected day by `best` over the proven lower bound, and the CPU time and memory of the proof.";
  printHead("Certified gaps", note, ["problem", "ratio", "time", "memory"]);
  const ratios = usualRecipes(seed).map((recipe) => {
    const { certificate, peakMegabytes } = measure(problemFrom(recipe), "best", {}, true);
    const { ratio = NaN, cpuSeconds = NaN } = certificate ?? {};
    printRow([nameOf(recipe), ratio.toFixed(3), `${whole(cpuSeconds)} s`, `${whole(peakMegabytes)} MB`]);
    return ratio;
  });
  printRow(["mean", meanCell(ratios), "", ""]);
}

import { lookAhead, type Priced } from "../../horizon/look-ahead.js";
import type { Situation } from "../../horizon/situation.js";
import type { Effort } from "../../model/plan-options.js";

export default function lookAheadTask({ situation, effort }: { situation: Situation; effort?: Effort }): Priced {
  return lookAhead(situation, effort);
}

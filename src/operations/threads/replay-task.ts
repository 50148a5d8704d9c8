import { replay, type Replayed, type ReplayRequest } from "../../backtest/replay.js";
import type { PackedHistory } from "../../store/learning/read-histories.js";
import { unpack } from "./learn-task.js";

interface ReplayInput extends Omit<ReplayRequest, "observations"> {
  histories: PackedHistory[];
}

export default function replayTask({ histories, ...request }: ReplayInput): Replayed {
  return replay({ ...request, observations: histories.flatMap(unpack) });
}

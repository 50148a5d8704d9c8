import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { percentAbove, type Certificate } from "../../../../model/certificate.js";
import type { ShownPlan } from "../../../../operations/plans/shown-plan.js";
import { path } from "../../../client/api.js";
import { useLoad } from "../../requests/use-load.js";
import { useApi } from "../../shell/session.js";

/** A wider gap says more about the proof than about the plan. */
const WIDEST_RATIO = 1.25;
/** A certificate comes some time after its plan, and some plans get none. */
const WAITING = { everySeconds: 5, mostMilliseconds: 300_000 };

export function CertificateLine({ plan }: { plan: ShownPlan }): VNode | null {
  const api = useApi();
  const [opened] = useState(() => performance.now());
  const { value } = useLoad(
    async (): Promise<{ certificate?: Certificate }> => (plan.certificate ? plan : api.get(path`/plans/${plan.id}`)),
    [plan.id],
    ({ certificate }) =>
      certificate || performance.now() - opened > WAITING.mostMilliseconds ? undefined : WAITING.everySeconds,
  );
  const certificate = value?.certificate;
  if (!certificate || certificate.ratio > WIDEST_RATIO) return null;
  return (
    <p class="saving">
      This plan is at most {percentAbove(certificate)}% above the best possible, even counting plans that change after
      every stop.
    </p>
  );
}

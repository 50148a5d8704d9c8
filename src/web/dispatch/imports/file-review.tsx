import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Reading } from "../../../files/reading.js";
import type { Measure } from "../../../model/observation.js";
import type { Depot } from "../../../store/depots/depot.js";
import { ApiError } from "../../client/api-error.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { FileChoices } from "./file-choices.js";
import { Findings, Preview, type Import } from "./preview.js";
import type { Answers, Subject } from "./questions.js";

interface FileReviewProps {
  depot: Depot;
  subject: Subject;
  measure: Measure;
  file: File;
  onImported: (result: Import) => void;
}

/** Tries the file without storing anything, again after each correction, and imports it when asked. */
export function FileReview({ depot, subject, measure, file, onImported }: FileReviewProps): VNode {
  const api = useApi();
  const [answers, setAnswers] = useState<Answers>({});
  const send = (dryRun: boolean): Promise<Import> =>
    api.post(path`/depots/${depot.id}/imports/${subject}`, file, { query: { ...answers, measure, dryRun } });
  const { value: result, error } = useLoad(() => send(true), [answers, measure]);
  const importing = useAction();

  // The choices stay in view while the next try is under way, so that none is pulled from under the pointer.
  const refusal =
    error instanceof ApiError ? (error.problem as ApiError["problem"] & { reading?: Reading }) : undefined;
  const known = useRef<{ reading?: Reading; asked: string[] }>({ asked: [] }).current;
  known.reading = result?.reading ?? refusal?.reading ?? known.reading;
  known.asked = [...new Set([...known.asked, ...(refusal?.errors ?? []).flatMap(({ field }) => field ?? [])])];

  return (
    <div class="card stack">
      <h2>What was understood</h2>
      {known.reading && (
        <FileChoices
          subject={subject}
          reading={known.reading}
          answers={answers}
          asked={known.asked}
          onAnswer={setAnswers}
        />
      )}
      {!result && !error && (
        <p class="soft" role="status">
          Reading the file…
        </p>
      )}
      {result && <Findings result={result} />}
      <Failure error={error ?? importing.error} />
      <div class="row">
        <Button
          tone="primary"
          disabled={!result || importing.busy}
          onClick={() => importing.run(() => send(false).then(onImported))}
        >
          {importing.busy ? "Importing…" : "Import"}
        </Button>
        <span class="soft small">Nothing is stored until you import, and then all of it or none.</span>
      </div>
      {result && <Preview result={result} measure={measure} unit={depot.unit} />}
    </div>
  );
}

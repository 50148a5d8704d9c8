import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Reading } from "../../../files/reading.js";
import type { Measure } from "../../../model/observation.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { Subject } from "../../../store/imports/import-record.js";
import { ApiError } from "../../client/api-error.js";
import { path } from "../../client/api.js";
import { Button } from "../../design/button.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { useLoad } from "../requests/use-load.js";
import { useApi } from "../shell/session.js";
import { FileChoices } from "./file-choices.js";
import { Findings, type Import } from "./findings.js";
import { Preview } from "./preview.js";
import type { Answers } from "./questions.js";
import { isQuestion, Refusal } from "./refusal.js";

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
  const query = { ...answers, measure, wording: "page", fileName: file.name };
  const send = (dryRun: boolean): Promise<Import> =>
    api.post(path`/depots/${depot.id}/imports/${subject}`, file, { query: { ...query, dryRun } });
  const { value: result, error } = useLoad(() => send(true), [answers, measure]);
  const importing = useAction();

  // The choices stay in view while the next try is under way, so that none is pulled from under the pointer.
  const failure = error ?? importing.error;
  const { reading, errors: issues = [] }: ApiError["problem"] & { reading?: Reading } =
    failure instanceof ApiError ? failure.problem : {};
  const known = useRef<{ reading?: Reading; asked: string[]; said: Set<string> }>({
    asked: [],
    said: new Set(),
  }).current;
  known.reading = result?.reading ?? reading ?? known.reading;
  const questions = issues.flatMap((issue) => (reading && isQuestion(issue, reading) ? (issue.field ?? []) : []));
  known.asked = [...new Set([...known.asked, ...questions])];
  for (const message of [...issues.map(({ message }) => message), ...(known.reading?.warnings ?? [])])
    known.said.add(message);
  const remedy = (more: Answers): void => {
    known.asked.push(...Object.keys(more));
    setAnswers({ ...answers, ...more });
  };

  return (
    <div class="card stack">
      <h2>What was understood</h2>
      {known.reading && (
        <FileChoices
          subject={subject}
          reading={known.reading}
          answers={answers}
          asked={known.asked}
          said={[...known.said].join()}
          onAnswer={setAnswers}
        />
      )}
      {!result && !error && (
        <p class="soft" role="status">
          Reading the file…
        </p>
      )}
      {result && <Findings result={result} />}
      {reading ? <Refusal issues={issues} reading={reading} onAnswer={remedy} /> : <Failure error={failure} />}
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

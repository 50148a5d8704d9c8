import { CircleCheck, Download } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Measure } from "../../../model/observation.js";
import type { Depot } from "../../../store/depots/depot.js";
import type { Subject } from "../../../store/imports/import-record.js";
import { download } from "../../client/documents.js";
import { Button, LinkButton } from "../../design/button.js";
import { SegmentedField, type Choices } from "../../design/fields.js";
import { Empty, Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { Failure } from "../requests/failure.js";
import { useAction } from "../requests/use-action.js";
import { goTo, hrefTo } from "../shell/route.js";
import { useApi } from "../shell/session.js";
import { DropZone } from "./drop-zone.js";
import { EarlierImports, UndoButton } from "./earlier-imports.js";
import { FileReview } from "./file-review.js";
import { importInWords, type Import } from "./findings.js";

const SUBJECTS: Choices<Subject> = [
  ["sites", "Sites"],
  ["history", "Past visits"],
];
const MEASURES: Choices<Measure> = [
  ["demand", "Amounts found"],
  ["serviceSeconds", "Job times"],
];

export function ImportScreen({ depot, subject }: { depot: Depot; subject: Subject }): VNode {
  const api = useApi();
  const [measure, setMeasure] = useState<Measure>("demand");
  const [{ file, count }, setChosen] = useState<{ file?: File; count: number }>({ count: 0 });
  const [{ imported, undone }, setOutcome] = useState<{ imported?: Import; undone?: string }>({});
  useEffect(() => setOutcome({}), [subject]);
  const fetching = useAction();
  const template = subject === "sites" ? "sites" : measure === "demand" ? "history" : "jobs";
  const choose = (chosen?: File, outcome = {}): void => {
    setChosen({ file: chosen, count: count + 1 });
    setOutcome(outcome);
  };
  const onUndone = (words: string): void => setOutcome({ undone: words });

  return (
    <div class="page stack">
      <Heading title="Import" back={{ href: hrefTo(depot.id, "sites"), to: "Sites" }}>
        <Button icon={Download} onClick={() => fetching.run(() => download(api, `/templates/${template}`))}>
          Template
        </Button>
      </Heading>
      <Failure error={fetching.error} />
      {undone && <Notice tone="good">{undone}</Notice>}
      {imported ? (
        <Imported depot={depot} result={imported} onUndone={onUndone} />
      ) : (
        <>
          <div class="columns roomy">
            <SegmentedField
              label="The file lists"
              choices={SUBJECTS}
              value={subject}
              onChange={(chosen) => goTo(hrefTo(depot.id, "import", chosen))}
            />
            <SegmentedField
              label={subject === "sites" ? "Its usual values, if any, are" : "Its values are"}
              choices={MEASURES}
              value={measure}
              onChange={setMeasure}
            />
          </div>
          <DropZone file={file} onFile={choose} />
          {file ? (
            <FileReview
              key={`${subject} ${count}`}
              depot={depot}
              subject={subject}
              measure={measure}
              file={file}
              onImported={(result) => choose(undefined, { imported: result })}
            />
          ) : (
            <EarlierImports depot={depot} onUndone={onUndone} />
          )}
        </>
      )}
    </div>
  );
}

function Imported(props: { depot: Depot; result: Import; onUndone: (words: string) => void }): VNode {
  const { depot, result, onUndone } = props;
  const subject = "sites" in result ? "history" : "sites";
  return (
    <Empty icon={CircleCheck} title="Imported" advice={importInWords(result)}>
      {"waiting" in result && result.waiting > 0 ? (
        <LinkButton tone="primary" href={hrefTo(depot.id, "positions")}>
          Place the waiting sites
        </LinkButton>
      ) : subject === "sites" ? (
        <LinkButton tone="primary" href={hrefTo(depot.id, "import", "history")}>
          Import past visits
        </LinkButton>
      ) : (
        <LinkButton tone="primary" href={hrefTo(depot.id, "new-plan")}>
          Make a plan
        </LinkButton>
      )}
      <LinkButton href={hrefTo(depot.id, "sites")}>See the map</LinkButton>
      {result.importId && <UndoButton depot={depot} id={result.importId} subject={subject} onUndone={onUndone} />}
    </Empty>
  );
}

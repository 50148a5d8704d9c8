import type { VNode } from "preact";
import type { HistoryImport, SitesImport } from "../../../operations/imports/import-result.js";
import { Disclosure } from "../../design/disclosure.js";
import { Notice } from "../../design/notice.js";
import { count, counted } from "../../words/amounts.js";
import { dayInWords } from "../../words/times.js";
import { issueInWords } from "./refusal.js";

export type Import = SitesImport | HistoryImport;

/** "587 sites: 500 new, 7 changed, 80 as before." */
export function importInWords(result: Import): string {
  const { created, updated } = result;
  const same = count(result.count - created - updated);
  const split = created < result.count ? `: ${count(created)} new, ${count(updated)} changed, ${same} as before` : "";
  if (!("sites" in result)) {
    const waiting = result.waiting > 0 ? ` ${count(result.waiting)} of them will wait for a position.` : "";
    return `${counted(result.count, "site")}${split}.${waiting}`;
  }
  const span = `, from ${dayInWords(result.from)} to ${dayInWords(result.to)}`;
  const removed = result.removed > 0 ? ` ${count(result.removed)} from an earlier file make way.` : "";
  const rows = counted(result.count, (result.reading.choices.values ?? "finds") === "finds" ? "past visit" : "reading");
  return `${rows} ${rows.includes("visit") ? "to" : "at"} ${counted(result.sites, "site")}${span}${split}.${removed}`;
}

/** What an import would do, and what was assumed or left out on the way. */
export function Findings({ result }: { result: Import }): VNode {
  const { reading } = result;
  const { warnings, unused, ownFields = [], skipped = [] } = reading;
  const listed = (names: string[]): string => names.map((name) => `“${name}”`).join(", ");
  const dropped = unused.filter((name) => !ownFields.includes(name));
  return (
    <>
      <p>
        <strong>{importInWords(result)}</strong>
      </p>
      {warnings.map((warning) => (
        <Notice tone="warn">{warning}</Notice>
      ))}
      {skipped.length > 0 && (
        <Disclosure title="What is skipped" open={skipped.length <= 10}>
          <ul>
            {skipped.map((issue) => (
              <li>{issueInWords(issue, reading)}</li>
            ))}
          </ul>
        </Disclosure>
      )}
      {ownFields.length > 0 && <p class="soft">Not used for planning, and kept as own fields: {listed(ownFields)}.</p>}
      {dropped.length > 0 && <p class="soft">Columns not used: {listed(dropped)}.</p>}
    </>
  );
}

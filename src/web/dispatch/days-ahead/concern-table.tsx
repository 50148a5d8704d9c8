import type { VNode } from "preact";
import type { ShownDaysAhead } from "../../../operations/horizon/read-days-ahead.js";
import { Badge, type Tone } from "../../design/notice.js";
import { Paged } from "../../design/paged.js";
import { Table } from "../../design/table.js";
import { sentenceOf } from "../../words/sentence.js";
import { nameOf } from "../../words/sites.js";
import { hrefTo } from "../shell/route.js";

type Concern = ShownDaysAhead["concerns"][number];

const BADGES: Record<Concern["kind"], [words: string, tone?: Tone]> = {
  overdue: ["Overdue", "bad"],
  atRisk: ["At risk", "warn"],
  leftUndone: ["Left undone", "warn"],
  asked: ["Asked for", "busy"],
  due: ["Due"],
  mayOverflow: ["Filling up"],
};

/** A row for each site, under the first of its concerns. */
export function ConcernTable(props: { label: string; depotId: string; concerns: readonly Concern[] }): VNode {
  const bySite = new Map<string, Concern[]>();
  for (const concern of props.concerns) bySite.set(concern.siteId, [...(bySite.get(concern.siteId) ?? []), concern]);
  return (
    <Paged items={[...bySite.values()]} noun="sites" size={10}>
      {(rows) => (
        <Table
          label={props.label}
          rows={rows}
          columns={[
            {
              title: "Site",
              cell: ([{ siteId: id, name }]) => <a href={hrefTo(props.depotId, "sites", id)}>{nameOf({ id, name })}</a>,
            },
            { title: "State", cell: ([{ kind }]) => <Badge tone={BADGES[kind][1]}>{BADGES[kind][0]}</Badge> },
            { title: "Why", cell: reasonsInWords },
          ]}
        />
      )}
    </Paged>
  );
}

/** A risk names its date already. */
function reasonsInWords(concerns: Concern[]): string {
  const isAtRisk = concerns.some(({ kind }) => kind === "atRisk");
  const told = concerns.filter(({ kind }) => kind !== "due" || !isAtRisk);
  return sentenceOf(told.map(({ reason }) => reason).join("; "));
}

import type { VNode } from "preact";
import type { SiteTerms } from "../../../model/terms.js";
import { counted } from "../../words/amounts.js";
import { sentenceOf } from "../../words/sentence.js";
import { dayInWords } from "../../words/times.js";

export function SiteTermsLine({ site }: { site: SiteTerms }): VNode | null {
  const { visitEveryDays, dueBy, priority, visitOnceFrom } = site;
  const terms = [
    visitEveryDays && `to be emptied at least every ${visitEveryDays === 1 ? "day" : counted(visitEveryDays, "day")}`,
    dueBy && `due by ${dayInWords(dueBy)}`,
    priority && (priority === "urgent" ? "urgent" : `${priority} priority`),
    visitOnceFrom && `one visit asked for, from ${dayInWords(visitOnceFrom)}`,
  ].filter(Boolean);
  return terms.length > 0 ? <p>{sentenceOf(terms.join("; "))}.</p> : null;
}

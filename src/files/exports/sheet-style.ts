import { createHash } from "node:crypto";

/** The text of the printable sheet's one style element. */
export const SHEET_STYLE = `
@page { margin: 14mm; }
body { font: 10.5pt/1.35 system-ui, sans-serif; color: #000; background: #fff; max-width: 190mm; margin: 0 auto; }
@media screen { body { padding: 8mm; } section + section { margin-top: 16mm; } }
section + section { break-before: page; }
h1 { font-size: 17pt; margin: 0 0 1mm; }
h2 { font-size: 11.5pt; margin: 6mm 0 2mm; break-after: avoid; }
p { margin: 0 0 3mm; }
ol { border: 1.5pt solid; border-radius: 2mm; padding: 3mm 4mm 3mm 9mm; margin: 0 0 5mm; }
li + li { margin-top: 1mm; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { border-bottom: 0.5pt solid #888; padding: 1.2mm 1.5mm; text-align: right; white-space: nowrap; }
th { white-space: normal; font-size: 9pt; border-bottom: 1pt solid; vertical-align: bottom; }
tr { break-inside: avoid; }
small { display: block; font-size: 8pt; color: #444; }
.text { text-align: left; white-space: normal; overflow-wrap: anywhere; width: 100%; }
.blank { min-width: 16mm; border-left: 0.5pt solid #888; }
.note td { text-align: left; font-size: 9pt; font-style: italic; white-space: normal; border-bottom: 1pt solid; }
`;

/** Admits that style in a content security policy, and no other. */
export const SHEET_STYLE_HASH = `'sha256-${createHash("sha256").update(SHEET_STYLE).digest("base64")}'`;

export const SHEET_POLICY = `default-src 'none'; style-src ${SHEET_STYLE_HASH}; base-uri 'none'; form-action 'none'`;

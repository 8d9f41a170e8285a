/** Sizes are in paper units, and nothing is wider than the narrower of A4 and Letter. */
export const STYLES = `
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; color-scheme: light; }
body {
  margin: 0; font: 9.5pt/1.4 'Liberation Sans', Arial, Helvetica, sans-serif; color: #17242f; overflow-wrap: anywhere;
}

h1 { margin: 0 0 2mm; font-size: 21pt; line-height: 1.15; color: #0b4f80; }
h2 { margin: 8mm 0 2.5mm; font-size: 13pt; color: #0b4f80; }
h2 span { display: inline-block; min-width: 8mm; color: #7d93a5; }
h3 {
  display: flex; gap: 6mm; justify-content: space-between; align-items: baseline; margin: 5mm 0 1.5mm; font-size: 10pt;
}
h3 small { flex: none; font-size: 8.5pt; font-weight: normal; color: #566573; }
h2, h3, h2 + p, .group { break-after: avoid; }
p, ul { margin: 2mm 0; }
ul { padding-left: 4.5mm; }
li { margin: 0.7mm 0; }
.note { font-size: 8pt; color: #566573; }
table + .note, .whole + .note, dl + .note, article + .note, .total { break-before: avoid; }
.warning { margin: 4mm 0 0; padding: 3mm 4mm; border-left: 1mm solid #d55e00; background: #fdf3ea; }
.caveat { margin: -1mm 0 3mm; padding: 1.5mm 3mm; font-size: 8.5pt; }
.kind {
  display: flex; justify-content: space-between; margin: 0 0 4mm; padding-bottom: 1.5mm; border-bottom: 0.5mm solid #0b4f80; font-size: 8.5pt; color: #566573;
}
.title-block { display: flex; margin: 3mm 0 2mm; border: 0.15mm solid #b4bfc9; }
.title-block div { display: block; flex: 1 1 auto; padding: 1mm 2.5mm; border: 0; }
.title-block div + div { border-left: 0.15mm solid #b4bfc9; }
.title-block dt { font-size: 7pt; }
.description { font-size: 9pt; color: #3d4a54; white-space: pre-line; }

nav { margin-top: 4mm; padding-top: 2.5mm; border-top: 0.15mm solid #dde3e8; font-size: 8pt; columns: 3; column-gap: 6mm; }
nav a { display: flex; color: #3d4a54; text-decoration: none; break-inside: avoid; }
nav i { flex: 0 0 6mm; margin-left: auto; font-style: normal; text-align: right; white-space: nowrap; }
nav span { flex: 0 0 5.5mm; color: #7d93a5; }

.tiles { display: flex; gap: 2mm; margin: 4mm 0; }
.tiles div { flex: 1 1 auto; padding: 2.2mm 3mm; border-radius: 1mm; background: #eef3f7; }
.tiles span { display: block; font-size: 7.5pt; color: #566573; }
.tiles strong { display: block; white-space: nowrap; font-size: 13pt; line-height: 1.3; white-space: nowrap; }
.tiles div:first-child, .tiles div:first-child span { background: #0b4f80; color: #fff; }

table {
  width: 100%; margin: 2mm 0; border-collapse: collapse; font-size: 8.5pt; line-height: 1.3; font-variant-numeric: tabular-nums;
}
th, td { padding: 1.1mm 1.6mm; text-align: left; }
th {
  border-bottom: 0.3mm solid #0b4f80; font-size: 7.8pt; color: #0b4f80; vertical-align: bottom; overflow-wrap: normal;
}
td { border-bottom: 0.15mm solid #dde3e8; vertical-align: top; }
.figure { text-align: right; }
td.figure, td.short { white-space: nowrap; }
.group, .total { font-weight: bold; }
.group { background: #f4f6f8; }
.total td { border-top: 0.3mm solid #0b4f80; border-bottom: 0; }
.figure + :not(.figure) { padding-left: 3mm; }
.bill tr[class=''] td:first-child { padding-left: 5mm; }
.dense { font-size: 7.5pt; }
.dense th { font-size: 7.2pt; }
.dense th, .dense td { padding: 0.7mm 1.2mm; }
.findings { table-layout: fixed; }
.findings th:nth-child(1) { width: 13%; }
.findings th:nth-child(2) { width: 7.5%; }
.findings th:nth-child(3) { width: 22%; }
.positions { table-layout: fixed; }
.positions th { width: 7.2%; }
.positions th:nth-child(5) { width: 6%; }
.positions th:nth-child(6), .positions th:nth-child(7) { width: 8.8%; }
.positions th:nth-child(1), .positions th:nth-child(10) { width: 5%; }
.positions th:nth-child(2) { width: auto; }
.positions th:nth-child(11) { width: 12.5%; }
.positions th:nth-child(3), .positions th:nth-child(4) { width: 10.3%; }
.positions td.short:nth-child(2), .positions td.short:nth-child(11) { white-space: normal; }
.areas td:nth-child(5), .areas td:nth-child(7) { overflow-wrap: normal; }
.features th { white-space: nowrap; }
.features th:nth-child(4) { width: 30%; }
.crossings td { overflow-wrap: break-word; }
.sources th:nth-child(1) { width: 28%; }
.sources th:nth-child(2) { width: 12%; }

dl { margin: 2mm 0; font-size: 8.5pt; }
dl div { display: flex; gap: 4mm; padding: 1mm 1.6mm; border-bottom: 0.15mm solid #dde3e8; }
dt { flex: 0 0 40mm; color: #566573; }
dd { margin: 0; }

p, tr, figure, article, nav, dl div, li { break-inside: avoid; }
/* The bill starts on the first page only where all of it fits there. */
main > section:first-child, section:has(.bill) { break-inside: avoid; }
/* One line box, as an older Chromium splits a table that it has moved to the next page, whatever it is asked. */
.whole { display: flow-root; margin: 2mm 0; break-inside: avoid; }
.whole > div { display: inline-block; width: 100%; vertical-align: top; }
.whole table { margin: 0; }
figure { margin: 3mm 0; }
article figure { margin: 0; }
figcaption {
  display: flex; flex-wrap: wrap; gap: 0.6mm 3.5mm; align-items: center; margin-top: 1.5mm; font-size: 7.5pt; color: #3d4a54;
}
.key { display: inline-flex; gap: 1.2mm; align-items: center; }
.note .key { margin-left: 3mm; }
.key svg { flex: none; width: 5.2mm; height: 3.2mm; }
.pairs figure { display: inline-block; width: 49%; margin: 2mm 0; vertical-align: top; }
.pairs figure:nth-child(odd) { margin-right: 2%; }

.definitions { position: absolute; width: 0; height: 0; }
.drawing { display: block; width: 100%; }
.depths { width: 76mm; margin-left: auto; }
.drawing, .depths { font-size: 8.5px; }
text { fill: #3d4a54; }
text.small { font-size: 7px; }
text.grid { fill: #14212b; }
.number text { font-size: 7.2px; font-weight: bold; fill: #14212b; }
text.halo { stroke: #fff; stroke-width: 0.26em; stroke-opacity: 0.85; stroke-linejoin: round; paint-order: stroke; }
text.place { font-weight: bold; fill: #14212b; }
text.atlas { fill: #4a5864; stroke-opacity: 0.5; }
text.kp { font-weight: bold; fill: #0b3a5e; stroke-opacity: 1; }
text.contour { font-style: italic; fill: #24557d; stroke-opacity: 0.7; }
text.faint { font-style: italic; fill: #14212b; }

/* The map gives way so that the contents stay on the first page. Later maps are kept low enough to leave no large gap. */
.first-page { display: flex; flex-direction: column; }
.first-page > *, .first-page figcaption { flex: none; }
.first-page > figure { display: contents; }
.first-page .drawing { flex: 0 1 auto; min-height: 0; }
.first-page > ul { font-size: 8.5pt; line-height: 1.3; }
.first-page > nav { margin-top: 1mm; }
.study > .drawing { max-height: 85mm; }

@media screen {
  html { background: #e9eef2; }
  body {
    max-width: 210mm; margin: 6mm auto; padding: 16mm; background: #fff; box-shadow: 0 1px 6px rgb(16 32 48 / 20%);
  }
}
`;

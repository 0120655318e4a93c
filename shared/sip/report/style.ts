export const reportStyle = `
@page { size: A4; margin: 16mm; }
body { font: 14px/1.45 system-ui, sans-serif; color: #1f2528; background: #fff; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
@media print { body { font-size: 9.5pt; margin: 0; padding: 0; max-width: none; } }
header { display: flex; gap: 1.5em; align-items: flex-start; border-bottom: 3px solid #11606a; padding-bottom: 1em; }
header > div, article > div { flex: 1; min-width: 0; }
article dl { grid-template-columns: 19em 1fr; }
figure { width: 45%; margin: 0; }
figure img { width: 100%; }
ul, ol { margin: 0; padding-left: 1.4em; }
li { margin-bottom: 0.4em; break-inside: avoid; overflow-wrap: anywhere; }
.questions li { margin: 1em 0 0; padding-bottom: 2em; border-bottom: 1px dotted #565f63; }
h2 + h3 { margin-top: 0; }
main > h3 { margin: 1.2em 0 0; }
h1 { font-size: 2em; margin: 0 0 0.4em; }
h2 { font-size: 1.3em; color: #11606a; margin: 1.8em 0 0.6em; break-after: avoid; }
h3 { font-size: 1.05em; margin: 0 0 0.5em; break-after: avoid; }
h1, h3, dd, td { overflow-wrap: anywhere; }
.kind { color: #92530f; font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase; font-size: 0.8em; margin: 0; }
dl { display: grid; grid-template-columns: 11em 1fr; gap: 0.2em 1em; margin: 0; align-content: start; }
dt, small, th, footer { color: #565f63; }
dd { margin: 0; white-space: pre-line; }
article { display: flex; gap: 1.2em; align-items: flex-start; border-top: 1px solid #dfdbd1; padding: 0.6em 0; break-inside: avoid; }
img { width: 20%; border-radius: 4px; }
table { border-collapse: collapse; width: 100%; margin-top: 0.7em; }
th, td { text-align: left; vertical-align: top; padding: 0.3em 0.8em 0.3em 0; border-top: 1px solid #dfdbd1; }
tr { break-inside: avoid; }
.findings td:first-child { width: 38%; }
.findings div + div { margin-top: 0.4em; }
.decisions td:first-child, .changes td:first-child { white-space: nowrap; width: 1%; }
.files td:first-child { width: 62%; }
.files code { font-size: 0.8em; }
.files td:last-child { white-space: nowrap; width: 1%; }
code { font: 0.85em ui-monospace, Menlo, "DejaVu Sans Mono", monospace; }
.error, .damaged, .no { color: #b3261e; font-weight: 600; }
.warning, .invalid, .unknown { color: #8f5400; font-weight: 600; }
.valid, .yes { color: #226b3c; font-weight: 600; }
footer { margin-top: 2em; font-size: 0.85em; }
`;

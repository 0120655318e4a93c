export const reportStyle = `
@page { size: A4; margin: 16mm; }
body { font: 14px/1.45 system-ui, sans-serif; color: #1f2528; background: #fff; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
@media print { body { font-size: 9.5pt; margin: 0; padding: 0; max-width: none; } }
header { border-bottom: 3px solid #11606a; padding-bottom: 1em; }
h1 { font-size: 2em; margin: 0 0 0.4em; }
h2 { font-size: 1.3em; color: #11606a; margin: 1.8em 0 0.6em; break-after: avoid; }
h3 { font-size: 1.05em; margin: 0 0 0.5em; break-after: avoid; }
h1, h3, dd, td { overflow-wrap: anywhere; }
.kind { color: #92530f; font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase; font-size: 0.8em; margin: 0; }
dl { display: grid; grid-template-columns: 11em 1fr; gap: 0.2em 1em; margin: 0; align-content: start; }
dt, small, th, footer { color: #565f63; }
dd { margin: 0; white-space: pre-line; }
article { border-top: 1px solid #dfdbd1; padding: 1em 0; }
.pictured { display: flex; gap: 1.2em; align-items: flex-start; break-inside: avoid; }
.pictured dl { flex: 1; }
img { width: 34%; border-radius: 4px; }
table { border-collapse: collapse; width: 100%; margin-top: 0.7em; }
th, td { text-align: left; vertical-align: top; padding: 0.3em 0.8em 0.3em 0; border-top: 1px solid #dfdbd1; }
tr { break-inside: avoid; }
.findings td:first-child, .findings td:last-child, .decisions td:first-child, .changes td:first-child { white-space: nowrap; width: 1%; }
.files td:last-child { white-space: nowrap; width: 1%; }
code { font: 0.85em ui-monospace, Menlo, "DejaVu Sans Mono", monospace; }
.error, .damaged { color: #b3261e; font-weight: 600; }
.warning, .suspicious, .invalid { color: #8f5400; font-weight: 600; }
.valid { color: #226b3c; font-weight: 600; }
footer { margin-top: 2em; font-size: 0.85em; }
`;

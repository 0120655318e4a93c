import { acceptanceOf } from "../../deposit/decisions";
import type { Decision, DepositFile } from "../../deposit/deposit";
import { wordingOf } from "../../i18n/message";
import type { Translator } from "../../i18n/translator";
import { placesOf, type Finding } from "../../inspection/finding";
import { formatName, gist } from "../../inspection/gist";
import type { Inspection } from "../../inspection/inspection";
import { layerLabels, severityLabels, statusLabels } from "../../inspection/labels";
import { buildmElements } from "../../metadata/buildm/elements";
import { pngDataUrl } from "../png-data-url";
import { facts, markup, table, type Html, type Piece } from "./html";

export interface ReportedFile {
  file: DepositFile;
  /** As the policy judges it. */
  inspection: Inspection | null;
  decisions: Decision[];
  preview: Uint8Array | undefined;
}

export function statusOf(inspection: Inspection | null, { t }: Translator): Piece {
  if (!inspection) return t("Not read yet");
  return markup`<span class="${inspection.status}">${t(statusLabels[inspection.status])}</span>`;
}

/** A scan, a model, or any file with findings. */
export function fileSection({ file, inspection, decisions, preview }: ReportedFile, translator: Translator): Html {
  const { t, format } = translator;
  const { e57, ifc, findings = [] } = inspection ?? {};
  const quality = e57?.quality;
  const described = buildmElements.object
    .filter((element) => !element.measured && element.name !== "name")
    .map(({ name, label }): [string, Piece] => [t(label), file.description[name]?.map(({ text }) => text).join("\n")]);
  const rows: [string, Piece][] = [
    [t("Status"), statusOf(inspection, translator)],
    [t("Format"), inspection && t(formatName(inspection.format))],
    [
      t("Contents"),
      inspection &&
        gist(inspection, format)
          .map(({ text, values }) => t(text, values))
          .join(", "),
    ],
    [t("Validated against"), ifc?.schemaUsed && t("{schema}, without its WHERE rules", { schema: ifc.schemaUsed })],
    [t("Point spacing (estimate)"), quality?.spacing && format.length(quality.spacing.medianMetres)],
    [t("Noise (estimate)"), quality?.noise && format.length(quality.noise.medianMetres)],
    [t("Registration error (estimate)"), quality?.registration && format.length(quality.registration.medianMetres)],
    ...described,
  ];
  const image =
    preview && markup`<img alt="${t("Preview of {file}", { file: file.path })}" src="${pngDataUrl(preview)}">`;
  const headings = [t("Severity"), t("Finding"), t("Count")];
  return markup`<article><h3>${file.path}</h3><div class="pictured">${facts(rows)}${image}</div>
    ${
      findings.length > 0 &&
      table(
        headings,
        findings.map((finding) => findingRow(finding, decisions, translator)),
        "findings",
      )
    }</article>`;
}

function findingRow(finding: Finding, decisions: Decision[], { t, tm, format }: Translator): Piece[] {
  const { severity, layer, code, advice, count } = finding;
  const accepted = acceptanceOf(finding, decisions);
  return [
    markup`<span class="${severity}">${t(severityLabels[severity])}</span>`,
    markup`${tm(wordingOf(finding))}<br><small>${t(advice)} (${[`${t(layerLabels[layer])}: ${code}`, ...placesOf(finding).map(tm)].join("; ")})</small>
      ${accepted && markup`<br><b>${t("Accepted by {name}: {reason}", { name: accepted.agent.name, reason: accepted.note })}</b>`}`,
    format.number(count),
  ];
}

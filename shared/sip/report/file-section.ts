import { limitedFigures, type LimitedFigure } from "../../cloud";
import { acceptanceOf, type Decision, type DepositFile } from "../../deposit";
import { cloudOf, formatName, gist, modelOf, type Inspection } from "../../formats";
import { wordingOf, type Translator } from "../../i18n";
import { layerLabels, placesOf, severityLabels, statusLabels, type Finding } from "../../inspection";
import { pngDataUrl } from "../../io";
import { buildmElements } from "../../metadata";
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
  const { t, tm, format } = translator;
  const findings = inspection?.findings ?? [];
  const quality = cloudOf(inspection)?.quality;
  const validation = modelOf(inspection)?.validation;
  const figures = limitedFigures(quality);
  const estimate = (figure: LimitedFigure): Piece =>
    quality && (figure.metres === null ? tm(figure.reason) : format.length(figure.metres));
  const described = buildmElements.object
    .filter((element) => !element.measured && element.name !== "name")
    .map(({ name, label }): [string, Piece] => [t(label), file.description[name]?.map(({ text }) => text).join("\n")]);
  const rows: [string, Piece][] = [
    [t("Status"), statusOf(inspection, translator)],
    [t("Format"), inspection && t(formatName(inspection.format))],
    [t("Contents"), inspection && gist(inspection).map(tm).join(", ")],
    [t("Validated against"), validation && tm(validation)],
    [t("Point spacing (estimate)"), estimate(figures.spacing)],
    [t("Noise (estimate)"), estimate(figures.noise)],
    // A lone scan has nothing to be out of register with.
    [t("Worst registration error (estimate)"), figures.registration.metres !== 0 && estimate(figures.registration)],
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
